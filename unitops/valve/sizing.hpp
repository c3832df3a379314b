/// The valve's parameters put through the flow equations.
#pragma once

#include "unitops/unit.hpp"

namespace isenthalp::unitops::valve {

/// The pressure drop across a valve of the given Kv and opening.
double rated_drop(const Unit& unit);

/// Adds the required Kv, choking and cavitation, or a warning if the material cannot tell.
/// Throws Error for a flow that the valve cannot pass.
void add_sizing(const Unit& unit, double drop, Solution& solution);

}  // namespace isenthalp::unitops::valve
