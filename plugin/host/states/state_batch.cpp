#include "plugin/host/states/state_batch.hpp"

#include <fmt/core.h>

#include <utility>

#include "plugin/text/input_error.hpp"

namespace isenthalp::host {
namespace {

/// A plus fraction has a mole fraction, which is the sum over its compounds, but no fugacity or K-value.
std::int32_t output_compound(const ish::Package& package, const PropertyName& name) {
    if (name.property != ISH_MOLE_FRACTIONS) return package.find_compound(name.compound);
    const auto [first, count] = package.find_group(name.compound);
    return count == 1 ? first : ISH_WHOLE_GROUP(first);
}

}  // namespace

StateBatch::StateBatch(ish::Package package, const ish_flash_spec& spec,
                       const std::vector<PropertyRequest>& requests, std::vector<double> fractions,
                       std::size_t message_capacity)
    : package_(std::move(package)),
      spec_(spec),
      message_capacity_(message_capacity),
      shared_fractions_(!fractions.empty()),
      fractions_(std::move(fractions)) {
    for (const PropertyRequest& request : requests) {
        const PropertyName& name = request.name;
        try {
            const std::int32_t compound = name.compound.empty() ? 0 : output_compound(package_, name);
            outputs_.push_back({name.property, name.phase, compound, name.outlet ? 1 : 0});
        } catch (const ish::Error& error) {
            throw text::UnknownName(fmt::format("{}: {}", request.title, error.what()));
        }
    }
    for (std::size_t i = 0; i < requests.size(); ++i) {
        const text::Unit& unit = requests[i].unit;
        conversions_.push_back({unit, unit.by_mass() ? molar_mass_output(outputs_[i]) : i});
    }
}

/// Each phase has a molar mass of its own, so the library is asked for it.
std::size_t StateBatch::molar_mass_output(const ish_output& of) {
    for (std::size_t i = 0; i < outputs_.size(); ++i) {
        const ish_output& other = outputs_[i];
        if (other.property == ISH_MOLAR_MASS && other.phase == of.phase && other.outlet == of.outlet)
            return i;
    }
    outputs_.push_back(ish_output{ISH_MOLAR_MASS, of.phase, 0, of.outlet});
    return outputs_.size() - 1;
}

void StateBatch::add(const StateValues& state, std::span<const double> fractions) {
    first_.push_back(state.first);
    second_.push_back(state.second);
    if (state.outlet_pressure) outlet_pressures_.push_back(*state.outlet_pressure);
    if (!shared_fractions_) fractions_.insert(fractions_.end(), fractions.begin(), fractions.end());
}

void StateBatch::solve(int threads) {
    if (size() > 0) package_.run(prepare(threads));
}

ish_batch StateBatch::prepare(int threads) {
    results_.resize(size() * outputs_.size());
    statuses_.resize(size());
    messages_.resize(size() * message_capacity_);
    auto batch = ish::sized<ish_batch>();
    batch.threads = threads;
    batch.count = size();
    batch.spec = &spec_;
    batch.first_values = first_.data();
    batch.second_values = second_.data();
    batch.outlet_pressures = outlet_pressures_.empty() ? nullptr : outlet_pressures_.data();
    batch.fractions = fractions_.data();
    batch.compound_count = package_.compound_count();
    batch.fraction_stride = shared_fractions_ ? 0 : batch.compound_count;
    batch.output_count = static_cast<std::int32_t>(outputs_.size());
    batch.outputs = outputs_.data();
    batch.results = results_.data();
    batch.statuses = statuses_.data();
    batch.messages = messages_.data();
    batch.message_capacity = message_capacity_;
    return batch;
}

void StateBatch::clear() {
    first_.clear();
    second_.clear();
    outlet_pressures_.clear();
    if (!shared_fractions_) fractions_.clear();
}

double StateBatch::value(std::size_t state, std::size_t request) const {
    const double* results = &results_[state * outputs_.size()];
    const Conversion& conversion = conversions_[request];
    return conversion.unit.from_si(results[request], results[conversion.molar_mass_output]);
}

void StateBatch::write(std::size_t state, CsvWriter& csv) const {
    for (std::size_t i = 0; i < conversions_.size(); ++i) csv.number(value(state, i));
    write_status(state, csv);
}

void StateBatch::write_status(std::size_t state, CsvWriter& csv) const {
    csv.text(solved(state) ? "ok" : "error").text(message(state)).end_row();
}

void write_titles(const std::vector<PropertyRequest>& requests, CsvWriter& csv) {
    for (const PropertyRequest& request : requests) csv.text(request.title);
    csv.text("status").text("message").end_row();
}

void refuse_outlet_requests(const std::vector<PropertyRequest>& requests, std::string_view remedy) {
    for (const PropertyRequest& request : requests) {
        if (request.name.outlet)
            throw text::InputError(fmt::format("{} describes an outlet; {}", request.title, remedy));
    }
}

}  // namespace isenthalp::host
