#include "plugin/host/devices/cases.hpp"

#include <fmt/core.h>

#include <utility>

#include "plugin/host/devices/parameters.hpp"

namespace isenthalp::host {

std::optional<double> relieving_pressure(const ish::Unit& unit, const std::vector<InputValue>& inputs) {
    const auto value_of = [&](std::string_view name) {
        std::optional<double> value = parameter_value(unit, name);
        for (const InputValue& input : inputs) {
            if (input.parameter == parameter_position(unit, name)) value = input.value;
        }
        return value;
    };
    constexpr double atmosphere = 101325;
    const std::optional<double> set = value_of("setPressure");
    if (!set) return std::nullopt;
    return atmosphere + (*set - atmosphere) * (1 + value_of("overpressure").value());
}

SolvedCase::SolvedCase(Session& session, const std::string& type, DeviceCase given)
    : given_(std::move(given)),
      inlet_(session.context(), given_.fluid.package),
      outlet_(session.context(), given_.fluid.package),
      upstream_(inlet_, given_.inlet.max_phases),
      downstream_(outlet_, given_.inlet.max_phases),
      unit_(ish::Unit::create(session.context(), type)) {
    try {
        for (const InputValue& input : given_.settings.inputs) unit_.set(input.parameter, input.value);
        session.set_subject(given_.name.empty() ? "inlet" : fmt::format("inlet of {}", given_.name));
        inlet_.flash(given_.inlet, given_.fluid.fractions);
        if (const auto& flow = given_.settings.flow) inlet_.set_flow_as(flow->quantity, flow->value);
        has_inlet_ = true;
        session.set_subject(given_.name);
        upstream_.connect(unit_, unit_.find_port("inlet"));
        downstream_.connect(unit_, unit_.find_port("outlet"));
        unit_.calculate();
    } catch (const ish::Error& error) {
        failure_ = error;
    }
    session.set_subject("");
}

CaseView SolvedCase::view() const {
    return {given_.name, fluid_name(given_.fluid),       given_.settings.typed_flow,   &given_.fluid.package,
            &unit_,      has_inlet_ ? &inlet_ : nullptr, failure_ ? nullptr : &outlet_};
}

}  // namespace isenthalp::host
