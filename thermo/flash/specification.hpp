// The variables that can specify a flash, and how a state is measured against them.
#pragma once

#include <optional>

#include "thermo/fluid/fluid.hpp"

namespace isenthalp::thermo {

/// Nothing, or why a step failed.
using Outcome = std::optional<Failure>;

/// No flash goes beyond these, in K and Pa.
inline constexpr double lowest_temperature = 1;
inline constexpr double highest_temperature = 10000;
inline constexpr double lowest_pressure = 1e-30;
inline constexpr double highest_pressure = 1e10;

enum class Variable { temperature, pressure, enthalpy, entropy, volume, internal_energy, vapour_fraction };

/// The value that a property of the whole stream must have, in molar SI.
struct Specification {
    Variable variable;
    double value;
};

/// Which state is wanted where two meet a specification.
enum class Solution {
    normal,      ///< where the value falls as P rises or T falls; failing that, the other
    retrograde,  ///< where it rises
};

/// The enthalpy, entropy, volume or internal energy of some moles of a phase. The flashes and the reported
/// properties both come from here. It evaluates what the phase still lacks.
double measure(Fluid& fluid, Portion& phase, Variable variable, double moles = 1);

/// A variable of the whole stream. It evaluates what the phases still lack.
double measure(Fluid& fluid, State& state, Variable variable);

/// By how much a state exceeds a specification, without dimension: in units of R T, of R, or of
/// the specified volume.
double excess(Fluid& fluid, State& state, Specification specification);

}  // namespace isenthalp::thermo
