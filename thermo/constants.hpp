// The physical constants and the markers that every folder uses.
#pragma once

#include <limits>

namespace isenthalp::thermo {

/// J/(mol K), exact since 2019. An equation fitted with another value keeps its own.
inline constexpr double gas_constant = 8.31446261815324;

/// The ideal gas has h = 0 at this temperature (K), and s = 0 there at this pressure (Pa).
inline constexpr double datum_temperature = 298.15;
inline constexpr double datum_pressure = 101325.0;

/// Marks a number that nobody has supplied or computed.
inline constexpr double unknown = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();

}  // namespace isenthalp::thermo
