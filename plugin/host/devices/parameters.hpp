#pragma once

#include <cstdint>
#include <isenthalp/isenthalp.hpp>
#include <string_view>

namespace isenthalp::host {

/// Sets a unit's input from what a user wrote: a quantity with its unit, the name of an option, or
/// true or false. A value by mass needs `molar_mass`. Throws text::InputError.
void set_parameter(ish::Unit& unit, std::int32_t parameter, std::string_view written, double molar_mass);

}  // namespace isenthalp::host
