// Finding which phases a mixture has: test the state, admit the phase that the test found, converge,
// and again until the test finds none.
#pragma once

#include "thermo/flash/workspace.hpp"

namespace isenthalp::thermo {

/// From a converged `work.state` with its fugacities, to the stable state under the same constraint.
/// If the rules exclude that, to the best state that they allow.
[[nodiscard]] bool settle(Workspace& work, Constraint constraint);

/// Converges and settles the phases of `guess`, at the T and P of `work.state`.
[[nodiscard]] bool settle_from(Workspace& work, const State& guess, Constraint constraint);

/// Whether a state with its labels obeys the rules.
bool is_allowed(const PhaseRules& rules, const State& state);

}  // namespace isenthalp::thermo
