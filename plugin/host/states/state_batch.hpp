#pragma once

#include <cstddef>
#include <isenthalp/isenthalp.hpp>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "plugin/host/csv/writer.hpp"
#include "plugin/host/states/properties.hpp"

namespace isenthalp::host {

/// The values of the two properties of a flash specification, and where the state is throttled to.
struct StateValues {
    double first;
    double second;
    std::optional<double> outlet_pressure = {};
};

/// States of one package, solved together by ish_batch_run. All are throttled, or none.
class StateBatch {
public:
    /// With empty `fractions`, each state brings its own.
    StateBatch(ish::Package package, const ish_flash_spec& spec, const std::vector<PropertyRequest>& requests,
               std::vector<double> fractions, std::size_t message_capacity = 512);

    const ish::Package& package() const { return package_; }
    std::size_t size() const { return first_.size(); }

    void add(const StateValues& state, std::span<const double> fractions = {});
    void solve(int threads);
    /// Makes room for the results, and describes the states for a call of the caller's own.
    ish_batch prepare(int threads);
    void clear();

    bool solved(std::size_t state) const { return statuses_[state] == ISH_OK; }
    /// The error, or the warnings.
    std::string_view message(std::size_t state) const { return &messages_[state * message_capacity_]; }
    /// In the unit of the request; NaN if there is none.
    double value(std::size_t state, std::size_t request) const;
    /// Ends a row with every value, the status and the message.
    void write(std::size_t state, CsvWriter& csv) const;
    void write_status(std::size_t state, CsvWriter& csv) const;

private:
    struct Conversion {
        text::Unit unit;
        std::size_t molar_mass_output;  ///< for a unit by mass
    };
    std::size_t molar_mass_output(const ish_output& of);

    ish::Package package_;
    ish_flash_spec spec_;
    std::vector<ish_output> outputs_;
    std::vector<Conversion> conversions_;
    std::size_t message_capacity_;
    bool shared_fractions_;
    std::vector<double> fractions_, first_, second_, outlet_pressures_, results_;
    std::vector<ish_status> statuses_;
    std::vector<char> messages_;
};

/// Ends the header above rows that StateBatch::write ends.
void write_titles(const std::vector<PropertyRequest>& requests, CsvWriter& csv);

/// Throws text::InputError if a request is about an outlet.
void refuse_outlet_requests(const std::vector<PropertyRequest>& requests, std::string_view remedy);

}  // namespace isenthalp::host
