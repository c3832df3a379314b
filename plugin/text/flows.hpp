/// A flow as people give it: by moles, by mass, as an actual volume or as a standard volume.
#pragma once

#include <cstdint>
#include <string_view>

namespace isenthalp::text {

struct Flow {
    /// ISH_QUANTITY_MOLAR_FLOW, _MASS_FLOW, _VOLUME_FLOW or _STANDARD_FLOW.
    std::int32_t quantity;
    double value;  ///< in the SI unit of that quantity
};

/// Which of the four a unit measures. One that is none of them counts as molar, so that parse_unit
/// refuses it as a unit of flow.
std::int32_t flow_quantity(std::string_view unit);

/// A number and its unit, such as "120 gpm". Throws InputError, also for a negative flow.
Flow parse_flow(std::string_view text);

}  // namespace isenthalp::text
