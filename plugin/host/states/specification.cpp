#include "plugin/host/states/specification.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/text/input_error.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {

std::vector<Assignment> parse_assignments(std::span<const std::string> words) {
    std::vector<Assignment> assignments;
    for (const std::string_view word : words) {
        if (const std::size_t sign = word.find('='); sign != std::string_view::npos) {
            assignments.push_back(
                {std::string(text::trim(word.substr(0, sign))), std::string(word.substr(sign + 1))});
            refuse_quality(assignments.back().name);
        } else if (!assignments.empty()) {
            assignments.back().value.append(" ").append(word);
        } else {
            throw text::InputError(
                fmt::format("expected NAME=VALUE, such as T=25C, but found {}", text::in_quotes(word)));
        }
    }
    return assignments;
}

std::vector<TypedValue> typed_values(const PropertyNames& names, const std::vector<Assignment>& assignments,
                                     const ish::Unit* unit) {
    const auto quantity_of = [&](const std::string& name) -> std::int32_t {
        if (text::equal_ignoring_case(name, "flow")) return ISH_QUANTITY_MOLAR_FLOW;
        if (text::equal_ignoring_case(name, "dP")) return ISH_QUANTITY_PRESSURE_DIFFERENCE;
        for (std::int32_t i = 0; unit != nullptr && i < unit->parameter_count(); ++i) {
            if (text::equal_ignoring_case(name, unit->parameter_text(i)))
                return unit->parameter_info(i).quantity;
        }
        const std::optional<PropertyName> property = names.find(name);
        return property ? property->quantity : ISH_QUANTITY_NONE;
    };
    std::vector<TypedValue> values;
    values.reserve(assignments.size());
    for (const Assignment& assignment : assignments)
        values.push_back({quantity_of(assignment.name), assignment.value});
    return values;
}

std::int32_t phase_limit(const Arguments& arguments) {
    const std::int32_t limit = arguments.whole_number(option::max_phases, 1, ISH_PHASE_SOLID).value_or(0);
    if (!arguments.has(option::single_phase)) return limit;
    if (limit > 1) throw text::InputError("--single-phase contradicts --max-phases");
    return 1;
}

ish_flash_spec make_spec(const Arguments& arguments, std::int32_t first, std::int32_t second) {
    const auto [low, high] = std::minmax(first, second);
    const bool fixes_state = high == ISH_INTERNAL_ENERGY ? low == ISH_VOLUME || low == ISH_DENSITY
                                                         : low <= ISH_PRESSURE && low != high;
    if (!fixes_state)
        throw text::InputError(fmt::format("these two do not fix a state; give {}", state_rule));

    ish_flash_spec spec = ish::flash_spec(first, 0, second, 0);
    spec.max_phases = phase_limit(arguments);
    spec.solution = arguments.has(option::retrograde) ? ISH_SOLUTION_RETROGRADE : ISH_SOLUTION_NORMAL;
    return spec;
}

GivenState parse_state(const Arguments& arguments, const PropertyNames& names,
                       const std::vector<Assignment>& assignments, double molar_mass) {
    std::vector<std::int32_t> properties;
    std::vector<double> values;
    std::optional<double> outlet_pressure;
    for (const Assignment& assignment : assignments) {
        const PropertyName name = names.require(assignment.name);
        const double value = text::located(assignment.name, [&] {
            return text::parse_quantity(assignment.value, name.quantity, molar_mass);
        });
        if (name.is_outlet_pressure()) {
            if (outlet_pressure) throw text::InputError("P_out is given twice");
            outlet_pressure = value;
        } else if (name.fixes_state()) {
            properties.push_back(name.property);
            values.push_back(value);
        } else {
            throw text::InputError(
                fmt::format("{} cannot fix a state; give {}", assignment.name, state_rule));
        }
    }
    if (properties.size() != 2) {
        throw text::InputError(
            fmt::format("two properties fix a state, not {}; give {}, such as T=25C P=10bar",
                        properties.size(), state_rule));
    }
    GivenState state{make_spec(arguments, properties[0], properties[1]), outlet_pressure};
    state.spec.first_value = values[0];
    state.spec.second_value = values[1];
    return state;
}

}  // namespace isenthalp::host
