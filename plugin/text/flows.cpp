#include "plugin/text/flows.hpp"

#include <isenthalp/isenthalp.h>

#include "plugin/text/input_error.hpp"
#include "plugin/text/numbers.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::text {

std::int32_t flow_quantity(std::string_view unit) {
    for (const std::int32_t quantity : {ISH_QUANTITY_MASS_FLOW, ISH_QUANTITY_VOLUME_FLOW}) {
        if (is_unit_of(unit, quantity)) return quantity;
    }
    const bool counts_moles = to_lower(unit).find("mol") != std::string::npos;
    return !counts_moles && is_unit_of(unit, ISH_QUANTITY_STANDARD_FLOW) ? ISH_QUANTITY_STANDARD_FLOW
                                                                         : ISH_QUANTITY_MOLAR_FLOW;
}

Flow parse_flow(std::string_view text) {
    text = trim(text);
    const std::int32_t quantity = flow_quantity(trim(text.substr(number_length(text))));
    const double value = parse_quantity(text, quantity);
    if (value < 0) throw InputError("it must not be negative");
    return {quantity, value};
}

}  // namespace isenthalp::text
