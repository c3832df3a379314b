#include "plugin/host/devices/case_arguments.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/host/devices/case_lists.hpp"
#include "plugin/host/devices/doubts.hpp"
#include "plugin/host/devices/parameters.hpp"
#include "plugin/host/states/datum.hpp"
#include "plugin/text/datasheet_names.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

bool is_case_name(const Assignment& assignment) { return text::equal_ignoring_case(assignment.name, "case"); }

bool is_flow(const Assignment& assignment) {
    return text::names_a_flow({assignment.name, assignment.name, ""});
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
    const bool lacks_pressure =
        state.size() == 1 && properties.require(state.front().name).property != ISH_PRESSURE;
    if (const std::optional<double> relieving = relieving_pressure(unit, {}); relieving && lacks_pressure)
        state.push_back({"P", text::format_exact_quantity(*relieving, ISH_QUANTITY_PRESSURE)});
    read.inlet = parse_state(arguments, properties, state, fluid.molar_mass).spec;
    return read;
}

/// Those who use field units count a liquid in gallons.
void adopt_gallons(Session& session, const Arguments& arguments, std::vector<TypedValue> typed,
                   const DeviceCase& first) {
    if (session.units().system() != ISH_UNITS_FIELD || !is_liquid(session, first.fluid, first.inlet)) return;
    typed.push_back({ISH_QUANTITY_VOLUME_FLOW, "gpm"});
    session.adopt_units(arguments, typed);
}

}  // namespace

std::vector<TypedValue> device_typed_values(const PropertyNames& properties, const ish::Unit& unit,
                                            const std::vector<Assignment>& assignments) {
    const DeviceNames names(unit);
    std::vector<TypedValue> typed;
    for (const Assignment& assignment : assignments) {
        if (is_flow(assignment)) {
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
    if (is_flow(assignment)) {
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
    const std::vector<TypedValue> typed = device_typed_values(properties, new_unit(), lists.front());
    session.adopt_units(arguments, typed);
    for (const Assignment& assignment : lists.front())
        doubt_set_pressure(session, assignment.name, assignment.value);

    std::vector<DeviceCase> cases;
    for (const std::vector<Assignment>& assignments : lists) {
        DeviceCase& one =
            cases.emplace_back(read_case(arguments, properties, new_unit(), fluid, assignments));
        if (one.name.empty() && lists.size() > 1) one.name = fmt::format("case {}", cases.size());
        warn_of_datum(session, fluid.package, fluid.fractions, one.inlet);
        session.set_subject(one.name);
        if (is_liquid_steam(session, arguments.value(option::fluid).value_or(""), fluid, one.inlet))
            session.warn(std::string(liquid_steam_warning));
        session.set_subject("");
    }
    adopt_gallons(session, arguments, typed, cases.front());
    return cases;
}

}  // namespace isenthalp::host
