/// The total energy balance, h1 + M u1^2 / 2 = h2 + M u2^2 / 2, where u is the velocity in a pipe.
#pragma once

#include <optional>

#include "unitops/unit.hpp"

namespace isenthalp::unitops::valve {

struct Motion {
    double inlet_velocity;
    double outlet_velocity;
    double kinetic_gain;  ///< J/mol, which the enthalpy loses
    std::optional<double> mach;
};

/// Nothing if the unit gives neither pipes nor a velocity, or, with a warning, if the material lacks
/// a density. Throws Error if a pipe would have to carry supersonic flow.
std::optional<Motion> find_motion(const Unit& unit, double pressure, Solution& solution);

}  // namespace isenthalp::unitops::valve
