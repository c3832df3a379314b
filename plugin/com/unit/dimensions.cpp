#include "plugin/com/unit/dimensions.hpp"

#include <isenthalp/isenthalp.h>

namespace isenthalp::com {

Dimensions dimensions_of(std::int32_t quantity) {
    // Trailing zeros may be left out, but some hosts want three entries.
    switch (quantity) {
        case ISH_QUANTITY_NONE: return {"", {0, 0, 0}};
        case ISH_QUANTITY_TEMPERATURE: return {"K", {0, 0, 0, 0, 1}};
        case ISH_QUANTITY_PRESSURE: return {"Pa", {-1, 1, -2}};
        case ISH_QUANTITY_PRESSURE_DIFFERENCE: return {"Pa", {-1, 1, -2, 0, 0, 0, 0, 0, 1}};
        case ISH_QUANTITY_MOLAR_ENTROPY: return {"J/(mol K)", {2, 1, -2, 0, -1, -1}};
        case ISH_QUANTITY_VELOCITY: return {"m/s", {1, 0, -1}};
        case ISH_QUANTITY_JOULE_THOMSON: return {"K/Pa", {1, -1, 2, 0, 1, 0, 0, 0, 1}};
        case ISH_QUANTITY_LENGTH: return {"m", {1, 0, 0}};
        case ISH_QUANTITY_POWER: return {"W", {2, 1, -3}};
        case ISH_QUANTITY_MOLAR_FLOW:
        case ISH_QUANTITY_STANDARD_FLOW: return {"mol/s", {0, 0, -1, 0, 0, 1}};
        case ISH_QUANTITY_MASS_FLOW: return {"kg/s", {0, 1, -1}};
        case ISH_QUANTITY_VOLUME_FLOW: return {"m3/s", {3, 0, -1}};
        case ISH_QUANTITY_VISCOSITY: return {"Pa s", {-1, 1, -1}};
        default:
            throw Error(code::unknown, "quantity " + std::to_string(quantity) + " has no dimensions here");
    }
}

}  // namespace isenthalp::com
