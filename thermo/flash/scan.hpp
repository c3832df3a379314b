// Meeting a specification that may have several solutions, by walking through the whole range of T or P.
//
// 1. Make TP flashes at even steps, from the side of the dilute gas: up in P, or down in T.
// 2. Halve a step in which the phases or their densities change, since a narrow region may lie there.
// 3. Where the miss changes its sign, narrow that step as a search does (search.hpp). A falling miss is the
//    normal solution, and a rising one the retrograde.
// 4. Where the miss dips towards zero without crossing it, look for the bottom of the dip, which may cross.
// 5. If the normal solution was wanted and there is none, settle for a retrograde one that was passed.
#pragma once

#include "thermo/flash/workspace.hpp"
#include "thermo/numerics/function_ref.hpp"

namespace isenthalp::thermo {

/// Values of `refinement`.
inline constexpr int coarse_scan = 1;
inline constexpr int fine_scan = 4;
inline constexpr int finest_scan = 8;

/// For a target that may be met more than once: walks over TP flashes from the side of the dilute
/// gas, in steps that `refinement` divides, until it finds the wanted solution. `given` is T or P.
/// `accept` may polish each state that is found, or refuse it.
Outcome scan(Workspace& work, Specification given, Specification target, Solution solution, int refinement,
             FunctionRef<bool()> accept);

/// Gives a search that has just failed a second chance, in case its target was not monotonic after all.
/// Test: "an entropy is met where pressure raises it, by mixing two liquids".
Outcome scan_if_failed(Workspace& work, Outcome search, Specification given, Specification target,
                       int refinement);

}  // namespace isenthalp::thermo
