#include "plugin/host/program/user_units.hpp"

#include <isenthalp/isenthalp.h>

#include <utility>

#include "plugin/text/flows.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {

std::optional<text::ShownUnits> user_units(const Arguments& arguments, const std::vector<TypedValue>& typed) {
    std::vector<std::string> telling;
    for (const TypedValue& value : typed) {
        if (value.quantity != ISH_QUANTITY_NONE) telling.push_back(value.text);
    }
    text::ShownUnits units(display_system(arguments, telling));
    if (arguments.has(option::units)) return units;
    bool any = false;
    for (const TypedValue& value : typed) {
        const std::string_view unit = text::unit_part(value.text);
        const std::int32_t quantity =
            value.quantity == ISH_QUANTITY_MOLAR_FLOW ? text::flow_quantity(unit) : value.quantity;
        // A mistake in a unit is reported where its value is read.
        if (quantity == ISH_QUANTITY_NONE || !units.chosen(quantity).empty() ||
            !text::is_unit_of(unit, quantity))
            continue;
        units.choose(quantity, unit);
        any = true;
    }
    return any ? std::optional(units) : std::nullopt;
}

std::int32_t display_system(const Arguments& arguments, const std::vector<std::string>& typed) {
    if (const auto name = arguments.value(option::units)) return text::parse_unit_system(*name);
    static constexpr std::pair<std::string_view, std::int32_t> endings[] = {
        {"f", ISH_UNITS_FIELD},     {"psi", ISH_UNITS_FIELD},   {"psia", ISH_UNITS_FIELD},
        {"psig", ISH_UNITS_FIELD},  {"c", ISH_UNITS_METRIC},    {"bar", ISH_UNITS_METRIC},
        {"bara", ISH_UNITS_METRIC}, {"barg", ISH_UNITS_METRIC}, {"atm", ISH_UNITS_METRIC},
        {"r", ISH_UNITS_FIELD},     {"k", ISH_UNITS_SI},        {"pa", ISH_UNITS_SI}};
    for (const std::string& quantity : typed) {
        const std::string lower = text::to_lower(text::trim(quantity));
        if (lower.find('/') != std::string::npos) continue;
        for (const auto& [ending, system] : endings) {
            if (lower.ends_with(ending)) return system;
        }
    }
    return ISH_UNITS_SI;
}

}  // namespace isenthalp::host
