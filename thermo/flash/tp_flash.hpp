#pragma once

#include "thermo/flash/workspace.hpp"

namespace isenthalp::thermo {

/// Leaves the equilibrium state at T and P, with its labels, in `work.state`.
Outcome tp_flash(Workspace& work, double T, double P, const State* guess = nullptr);

/// Whether the flash must look for more than one fluid phase of different compositions.
inline bool may_separate(const Workspace& work) {
    return !work.pure && !work.rules.homogeneous() && work.fluid.package().model().condenses();
}

/// Whether the last stability test proved nothing: a vapour taken as one phase can be so supercooled that
/// the model has no liquid to offer it.
inline bool stability_is_unproven(const Workspace& work) {
    return may_separate(work) && work.stability.was_blind();
}

}  // namespace isenthalp::thermo
