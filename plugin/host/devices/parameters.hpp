/// A unit's parameters, by their names and from the user's text.
#pragma once

#include <cstdint>
#include <isenthalp/isenthalp.hpp>
#include <optional>
#include <string_view>

namespace isenthalp::host {

/// Nothing if the unit has no parameter of exactly that name.
std::optional<std::int32_t> parameter_position(const ish::Unit& unit, std::string_view name);
/// Nothing if it has no such parameter, or the parameter no value.
std::optional<double> parameter_value(const ish::Unit& unit, std::string_view name);

/// The value of an input from what a user wrote: a quantity with its unit, the name of an option, or
/// true or false. A value by mass needs `molar_mass`. Throws text::InputError.
double parse_parameter(const ish::Unit& unit, std::int32_t parameter, std::string_view written,
                       double molar_mass);
/// Sets an input to that value.
void set_parameter(ish::Unit& unit, std::int32_t parameter, std::string_view written, double molar_mass);

}  // namespace isenthalp::host
