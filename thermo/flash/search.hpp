// Meeting a specification by a search over simpler flashes, along ln T or ln P.
//
// Where a property jumps, as when a pure fluid boils, the search closes in on the jump from both
// sides, and the lever rule joins the phases of the two.
#pragma once

#include "thermo/flash/workspace.hpp"
#include "thermo/numerics/function_ref.hpp"

namespace isenthalp::thermo {

/// At a given P: h, s or v, each of which rises with T.
Outcome search_temperature(Workspace& work, double P, Specification target, double T_start);

/// At a given T: s or v, each of which falls as P rises.
Outcome search_pressure(Workspace& work, double T, Specification target, double P_start);

/// At a given internal energy and volume.
Outcome search_energy_and_volume(Workspace& work, double u, double v, const State* guess);

/// For a target that may be met more than once: walks from the side of the dilute gas, in steps that
/// `refinement` divides, until it finds the wanted solution. `given` is T or P. `accept` may polish
/// each state that is found, or refuse it.
Outcome scan(Workspace& work, Specification given, Specification target, Solution solution, int refinement,
             FunctionRef<bool()> accept);

}  // namespace isenthalp::thermo
