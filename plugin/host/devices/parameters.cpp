#include "plugin/host/devices/parameters.hpp"

#include "plugin/text/input_error.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::host {

void set_parameter(ish::Unit& unit, std::int32_t parameter, std::string_view written, double molar_mass) {
    const ish_parameter_spec spec = unit.parameter_info(parameter);
    double value = 0;
    if (spec.type == ISH_PARAMETER_OPTION) {
        value = static_cast<double>(
            text::find_option(written, text::split(unit.parameter_text(parameter, ISH_TEXT_OPTIONS), ';')));
    } else if (spec.type == ISH_PARAMETER_BOOLEAN) {
        value = static_cast<double>(
            text::find_name("value", written, {"false", "true", "no", "yes", "0", "1"}) % 2);
    } else {
        value = text::parse_quantity(written, spec.quantity, molar_mass);
    }
    try {
        unit.set(parameter, value);
    } catch (const ish::Error& error) {
        throw text::InputError(error.what());
    }
}

}  // namespace isenthalp::host
