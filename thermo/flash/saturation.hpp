// Where a pure compound boils: its vapour and liquid roots have equal Gibbs energies.
//
// A model that has its saturation line in closed form is asked for it. Otherwise Newton's method, from
// Wilson's estimate, closes the gap = (g_vapour - g_liquid) / (R T). Its derivatives are exact:
//
//     d gap / d ln P = Z_vapour - Z_liquid,    d gap / d (1 / T) = (h_vapour - h_liquid) / R
//
// Where only one root exists, that root tells on which side the answer lies, and the bracket is halved.
#pragma once

#include "thermo/flash/workspace.hpp"

namespace isenthalp::thermo {

/// Puts the saturated vapour and liquid of the pure feed into `work.state`, in that order and with
/// Need::thermal. `given` is T or P. False at or above the critical point, or if the model has no
/// liquid there. The caller sets the amounts.
[[nodiscard]] bool saturate(Workspace& work, Specification given);

}  // namespace isenthalp::thermo
