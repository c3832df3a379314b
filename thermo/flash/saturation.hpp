// Where a pure compound boils.
#pragma once

#include "thermo/flash/workspace.hpp"

namespace isenthalp::thermo {

/// Puts the saturated vapour and liquid of the pure feed into `work.state`, in that order and with
/// Need::thermal. `given` is T or P. False at or above the critical point, or if the model has no
/// liquid there. The caller sets the amounts.
[[nodiscard]] bool saturate(Workspace& work, Specification given);

}  // namespace isenthalp::thermo
