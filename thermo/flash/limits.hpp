// What no flash accepts, and what lies beyond the range of a model.
#pragma once

#include "thermo/flash/specification.hpp"

namespace isenthalp::thermo {

/// Refuses a value that no flash accepts.
Outcome check_bounds(Specification specification);

void review_ideal_gas(const Compound& compound, double T, Warnings& warnings);

/// Lets the model and the ideal gases judge each phase of `state`. If the caller `imposed` the phases,
/// they need not be stable.
Outcome review_ranges(const Package& package, const State& state, bool imposed, Warnings& warnings);

}  // namespace isenthalp::thermo
