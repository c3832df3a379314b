#pragma once

#include <isenthalp/isenthalp.hpp>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "plugin/host/csv/reader.hpp"
#include "plugin/host/program/session.hpp"
#include "plugin/host/states/fluid.hpp"

namespace isenthalp::host {

/// The fluid of each row of a table: that of the options, or from a column for each compound, or
/// from a column `fluid` that is written as --fluid is.
class RowFluids {
public:
    RowFluids(Session& session, FluidOptions options, const CsvReader& reader);

    /// Whether all rows have the same composition.
    bool constant() const { return amount_columns_.empty() && !fluid_column_; }
    bool is_amount(std::size_t column) const;
    /// The package of every row, unless a `fluid` column chooses one for each.
    std::optional<ish::Package> common_package() const;

    /// For the reader's current row; valid until the next call.
    const Fluid& read(const CsvReader& reader);

private:
    struct AmountColumn {
        std::size_t index;
        std::size_t compound;
    };
    void find_amount_columns(const std::vector<Heading>& header);
    void warn_of_lost_amounts(Session& session, const std::vector<Heading>& header) const;
    void read_amounts(const CsvReader& reader);
    void read_fluid_cell(std::string_view cell);

    ish::Context context_;
    FluidOptions options_;
    std::optional<Fluid> fluid_;

    std::vector<AmountColumn> amount_columns_;
    text::FractionUnit amount_unit_;
    std::vector<double> molar_masses_;

    std::optional<std::size_t> fluid_column_;
    std::string last_cell_;
    std::map<std::vector<std::string>, ish::Package> packages_;
};

/// With --fluid, a table's own compositions would be ignored: refuses them, or warns of what may be one.
void refuse_row_compositions(Session& session, const std::vector<Heading>& header);

}  // namespace isenthalp::host
