#pragma once

#include "thermo/flash/workspace.hpp"
#include "thermo/numerics/function_ref.hpp"

namespace isenthalp::thermo {

/// For a target that may be met more than once: walks over TP flashes from the side of the dilute
/// gas, in steps that `refinement` divides, until it finds the wanted solution. `given` is T or P.
/// `accept` may polish each state that is found, or refuse it.
Outcome scan(Workspace& work, Specification given, Specification target, Solution solution, int refinement,
             FunctionRef<bool()> accept);

/// Gives a search that has just failed a second chance, in case its target was not monotonic after all.
Outcome scan_if_failed(Workspace& work, Outcome search, Specification given, Specification target,
                       int refinement);

}  // namespace isenthalp::thermo
