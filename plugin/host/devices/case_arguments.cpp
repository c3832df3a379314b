#include "plugin/host/devices/case_arguments.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/host/devices/case_lists.hpp"
#include "plugin/host/devices/parameters.hpp"
#include "plugin/host/states/datum.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

bool is_case_name(const Assignment& assignment) { return text::equal_ignoring_case(assignment.name, "case"); }

/// A relief valve is known by its setting, and its inlet is at that plus the overpressure.
void add_relieving_pressure(const PropertyNames& properties, const ish::Unit& unit,
                            std::vector<Assignment>& state) {
    const auto is_pressure = [&](const Assignment& one) {
        return properties.find(one.name)->property == ISH_PRESSURE;
    };
    if (unit.text() != "relief" || state.size() != 1 || is_pressure(state.front())) return;
    const std::optional<double> set = unit.get(unit.find_parameter("setPressure"));
    if (!set) return;
    const double atmosphere = text::parse_quantity("1 atm", ISH_QUANTITY_PRESSURE);
    const double relieving =
        atmosphere + (*set - atmosphere) * (1 + *unit.get(unit.find_parameter("overpressure")));
    state.push_back({"P", text::format_exact_quantity(relieving, ISH_QUANTITY_PRESSURE)});
}

DeviceCase read_case(const Arguments& arguments, const PropertyNames& properties, ish::Unit unit,
                     const Fluid& fluid, const std::vector<Assignment>& assignments) {
    DeviceCase read{"", fluid, {}};
    std::vector<Assignment> state;
    for (const Assignment& assignment : assignments) {
        const std::optional<PropertyName> property = properties.find(assignment.name);
        if (property && property->fixes_state()) {
            state.push_back(assignment);
        } else if (is_case_name(assignment)) {
            read.name = text::trim(assignment.value);
        } else {
            read_device_assignment(assignment, unit, read.settings);
        }
    }
    if (read.settings.inputs.empty() && unit.text() != "relief")
        throw text::InputError("give the outlet pressure or the drop, such as P_out=2bar or dP=5bar");
    add_relieving_pressure(properties, unit, state);
    read.inlet = parse_state(arguments, properties, state, fluid.molar_mass).spec;
    return read;
}

/// The name promises a vapour, which the temperature may not keep.
void warn_of_liquid_steam(Session& session, const Arguments& arguments, const DeviceCase& given) {
    if (!text::equal_ignoring_case(text::trim(arguments.value(option::fluid).value_or("")), "steam")) return;
    if (given.inlet.first != ISH_TEMPERATURE && given.inlet.second != ISH_TEMPERATURE) return;
    try {
        ish::Material inlet(session.quiet_context(), given.fluid.package);
        inlet.flash(given.inlet, given.fluid.fractions);
        if (inlet.has_phase(ISH_PHASE_VAPOR)) return;
        session.set_subject(given.name);
        session.warn(
            "this steam is below its boiling point, so it is taken as liquid water; for saturated "
            "steam, give vf=1 in place of the temperature");
        session.set_subject("");
    } catch (const ish::Error&) {
        // Solving the case reports it.
    }
}

}  // namespace

std::vector<TypedValue> device_typed_values(const PropertyNames& properties, const ish::Unit& unit,
                                            const std::vector<Assignment>& assignments) {
    const DeviceNames names(unit);
    std::vector<TypedValue> typed;
    for (const Assignment& assignment : assignments) {
        if (DeviceNames::is_flow(assignment.name)) {
            typed.push_back({ISH_QUANTITY_MOLAR_FLOW, assignment.value});
        } else if (const std::optional<std::int32_t> input = names.find_input(assignment.name)) {
            typed.push_back({unit.parameter_info(*input).quantity, assignment.value});
        } else if (const std::optional<PropertyName> property = properties.find(assignment.name)) {
            typed.push_back({property->quantity, assignment.value});
        }
    }
    return typed;
}

void read_device_assignment(const Assignment& assignment, ish::Unit& unit, DeviceSettings& into) {
    const auto refuse_twice = [&] {
        throw text::InputError(fmt::format("{} is given twice", assignment.name));
    };
    if (DeviceNames::is_flow(assignment.name)) {
        if (into.flow) refuse_twice();
        into.flow = text::located(assignment.name, [&] { return text::parse_flow(assignment.value); });
        into.typed_flow = text::collapse_spaces(assignment.value);
        return;
    }
    const std::int32_t input = DeviceNames(unit).require_input(assignment.name);
    if (unit.is_set(input)) refuse_twice();
    text::located(assignment.name, [&] { set_parameter(unit, input, assignment.value, 0); });
    into.inputs.push_back({input, *unit.get(input)});
}

std::vector<DeviceCase> read_cases(Session& session, const Arguments& arguments, const std::string& type) {
    const Fluid fluid = FluidOptions(arguments).fluid(session.context());
    const PropertyNames properties(session.context());
    const auto new_unit = [&] { return ish::Unit::create(session.context(), type); };
    const std::vector<std::vector<Assignment>> lists =
        split_cases(session, parse_assignments(arguments.words()));
    session.adopt_units(arguments, device_typed_values(properties, new_unit(), lists.front()));

    std::vector<DeviceCase> cases;
    for (const std::vector<Assignment>& assignments : lists) {
        DeviceCase& one =
            cases.emplace_back(read_case(arguments, properties, new_unit(), fluid, assignments));
        if (one.name.empty() && lists.size() > 1) one.name = fmt::format("case {}", cases.size());
        warn_of_datum(session, fluid.package, fluid.fractions, one.inlet);
        warn_of_liquid_steam(session, arguments, one);
    }
    return cases;
}

}  // namespace isenthalp::host
