#include "plugin/host/devices/parameters.hpp"

#include "plugin/text/input_error.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::host {

std::optional<std::int32_t> parameter_position(const ish::Unit& unit, std::string_view name) {
    for (std::int32_t i = 0; i < unit.parameter_count(); ++i) {
        if (unit.parameter_text(i) == name) return i;
    }
    return std::nullopt;
}

std::optional<double> parameter_value(const ish::Unit& unit, std::string_view name) {
    const std::optional<std::int32_t> parameter = parameter_position(unit, name);
    return parameter ? unit.get(*parameter) : std::nullopt;
}

double parse_parameter(const ish::Unit& unit, std::int32_t parameter, std::string_view written,
                       double molar_mass) {
    const ish_parameter_spec spec = unit.parameter_info(parameter);
    if (spec.type == ISH_PARAMETER_OPTION) {
        return static_cast<double>(
            text::find_option(written, text::split(unit.parameter_text(parameter, ISH_TEXT_OPTIONS), ';')));
    }
    if (spec.type == ISH_PARAMETER_BOOLEAN)
        return static_cast<double>(
            text::find_name("value", written, {"false", "true", "no", "yes", "0", "1"}) % 2);
    return text::parse_quantity(written, spec.quantity, molar_mass);
}

void set_parameter(ish::Unit& unit, std::int32_t parameter, std::string_view written, double molar_mass) {
    const double value = parse_parameter(unit, parameter, written, molar_mass);
    try {
        unit.set(parameter, value);
    } catch (const ish::Error& error) {
        throw text::InputError(error.what());
    }
}

}  // namespace isenthalp::host
