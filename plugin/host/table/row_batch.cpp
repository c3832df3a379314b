#include "plugin/host/table/row_batch.hpp"

#include <cmath>
#include <limits>

namespace isenthalp::host {
namespace {

/// A device may have several things to say of one row.
constexpr std::size_t device_message_capacity = 1536;

/// A device's molar results are converted with the inlet's molar mass and molar volume, which follow the
/// properties that were asked for.
std::vector<PropertyRequest> with_inlet_scales(std::vector<PropertyRequest> requests) {
    requests.push_back({"M", {ISH_MOLAR_MASS, ISH_QUANTITY_MOLAR_MASS}, {}});
    requests.push_back({"v", {ISH_VOLUME, ISH_QUANTITY_MOLAR_VOLUME}, {}});
    return requests;
}

}  // namespace

RowBatch::RowBatch(const ish::Package& package, const ish_flash_spec& spec, const ResultColumns& columns,
                   const DeviceColumns* device, const std::vector<double>& fractions)
    : columns_(columns),
      device_(device),
      states_(device == nullptr ? StateBatch(package, spec, columns.properties, fractions)
                                : StateBatch(package, spec, with_inlet_scales(columns.properties), fractions,
                                             device_message_capacity)) {}

void RowBatch::add(const CsvReader& reader, const StateValues& state, std::span<const double> fractions) {
    if (device_ != nullptr) {
        const std::optional<text::Flow> flow = device_->read_flow(reader);
        row_inputs_.clear();
        device_->read_inputs(reader, row_inputs_);
        inputs_.insert(inputs_.end(), row_inputs_.begin(), row_inputs_.end());
        flows_.push_back(flow ? flow->value : std::numeric_limits<double>::quiet_NaN());
        flow_quantities_.push_back(flow ? flow->quantity : ISH_QUANTITY_MOLAR_FLOW);
    }
    states_.add(state, fractions);
}

void RowBatch::solve(int threads) {
    if (device_ == nullptr || states_.size() == 0) return states_.solve(threads);
    const ish_batch states = states_.prepare(threads);
    const std::vector<std::int32_t> inputs = device_->parameters();
    std::vector<std::int32_t> results;
    results.reserve(columns_.results.size());
    for (const ResultRequest& request : columns_.results) results.push_back(request.parameter);
    results_.resize(states_.size() * results.size());

    auto batch = ish::sized<ish_unit_batch>();
    batch.states = &states;
    batch.flows = flows_.data();
    batch.flow_quantities = flow_quantities_.data();
    batch.input_count = static_cast<std::int32_t>(inputs.size());
    batch.inputs = inputs.data();
    batch.input_values = inputs_.data();
    batch.result_count = static_cast<std::int32_t>(results.size());
    batch.results = results.data();
    batch.result_values = results_.data();
    device_->unit().run(states_.package(), batch);
}

void RowBatch::clear() {
    states_.clear();
    inputs_.clear();
    flows_.clear();
    flow_quantities_.clear();
}

void RowBatch::write(std::size_t row, CsvWriter& csv) const {
    for (const ResultColumns::Column& column : columns_.columns) {
        if (column.is_of_device) {
            write_result(row, column.index, csv);
        } else {
            csv.number(states_.value(row, column.index));
        }
    }
}

void RowBatch::write_result(std::size_t row, std::size_t result, CsvWriter& csv) const {
    const ResultRequest& request = columns_.results[result];
    double value = results_[row * columns_.results.size() + result];
    if (!request.options.empty()) {
        csv.text(std::isnan(value) ? "" : request.options.at(static_cast<std::size_t>(value)));
        return;
    }
    const double molar_mass = states_.value(row, columns_.properties.size());
    if (request.is_molar_flow && request.quantity == ISH_QUANTITY_MASS_FLOW) value *= molar_mass;
    if (request.is_molar_flow && request.quantity == ISH_QUANTITY_VOLUME_FLOW)
        value *= states_.value(row, columns_.properties.size() + 1);
    csv.number(request.unit.from_si(value, molar_mass));
}

}  // namespace isenthalp::host
