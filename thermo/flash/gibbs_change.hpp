// The change in Gibbs energy of one step of a split, to full precision.
#pragma once

#include "thermo/fluid/state.hpp"

namespace isenthalp::thermo {

/// The change in G / (R T) between two divisions of one feed at one T and P, both with their `ln_phi`.
/// It keeps its precision where only a trace of a phase has changed, which the difference of two
/// totals cannot show.
double gibbs_change(const State& before, const State& after);

}  // namespace isenthalp::thermo
