#include "plugin/host/states/sweep.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "plugin/host/csv/heading.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/numbers.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

constexpr int default_points = 51, max_points = 10'000;

std::string_view typed_unit(std::string_view quantity) {
    quantity = text::trim(quantity);
    return text::trim(quantity.substr(text::number_length(quantity)));
}

Variable parse_variable(const Arguments& arguments, const PropertyNames& names, const Assignment& assignment,
                        double molar_mass) {
    const std::int32_t quantity = names.require(assignment.name).quantity;
    const std::size_t dots = assignment.value.find("..");
    const std::string last = dots == std::string::npos ? assignment.value : assignment.value.substr(dots + 2);
    const double to = text::parse_quantity(last, quantity, molar_mass);
    Variable variable{names.request(join_heading(assignment.name, typed_unit(last))), {to}};
    if (dots == std::string::npos) return variable;

    std::string first = assignment.value.substr(0, dots);
    if (typed_unit(first).empty()) first.append(" ").append(typed_unit(last));
    variable.values = spaced_values(arguments, text::parse_quantity(first, quantity, molar_mass), to);
    return variable;
}

}  // namespace

std::vector<Variable> parse_variables(const Arguments& arguments, const PropertyNames& names,
                                      const std::vector<Assignment>& assignments, double molar_mass) {
    std::vector<Variable> variables;
    for (const Assignment& assignment : assignments) {
        const PropertyName name = names.require(assignment.name);
        if (!name.fixes_state() && !name.is_outlet_pressure()) {
            throw text::InputError(
                fmt::format("{} cannot fix a state; give {}", assignment.name, state_rule));
        }
        const Variable parsed = text::located(
            assignment.name, [&] { return parse_variable(arguments, names, assignment, molar_mass); });
        const auto earlier = std::find_if(variables.begin(), variables.end(), [&](const Variable& other) {
            return other.column.name.property == name.property && other.column.name.outlet == name.outlet;
        });
        if (earlier == variables.end()) {
            variables.push_back(parsed);
        } else {
            earlier->values.insert(earlier->values.end(), parsed.values.begin(), parsed.values.end());
        }
    }
    return variables;
}

std::vector<double> spaced_values(const Arguments& arguments, double from, double to) {
    const bool logarithmic = arguments.has(option::logarithmic);
    if (logarithmic && !(from > 0 && to > 0)) throw text::InputError("--log needs a range above zero");
    std::vector<double> values(arguments.whole_number(option::points, 2, max_points).value_or(default_points),
                               to);
    for (std::size_t i = 0; i + 1 < values.size(); ++i) {
        const double share = static_cast<double>(i) / static_cast<double>(values.size() - 1);
        values[i] = logarithmic ? from * std::pow(to / from, share) : from + share * (to - from);
    }
    return values;
}

}  // namespace isenthalp::host
