/// The rows of a table that share a package, which the library solves in one call.
#pragma once

#include <vector>

#include "plugin/host/table/result_columns.hpp"

namespace isenthalp::host {

class RowBatch {
public:
    /// `device` may be null. With empty `fractions`, each row brings its own.
    RowBatch(const ish::Package& package, const ish_flash_spec& spec, const ResultColumns& columns,
             const DeviceColumns* device, const std::vector<double>& fractions);

    const StateBatch& states() const { return states_; }

    /// Adds the reader's current row, or throws text::InputError and adds nothing.
    void add(const CsvReader& reader, const StateValues& state, std::span<const double> fractions);
    void solve(int threads);
    void clear();

    /// Adds every value to a row.
    void write(std::size_t row, CsvWriter& csv) const;

private:
    void write_result(std::size_t row, std::size_t result, CsvWriter& csv) const;

    const ResultColumns& columns_;
    const DeviceColumns* device_;
    StateBatch states_;
    std::vector<double> row_inputs_, inputs_, flows_, results_;
    std::vector<std::int32_t> flow_quantities_;
};

}  // namespace isenthalp::host
