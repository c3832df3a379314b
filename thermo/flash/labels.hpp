// Which phase is the vapour, and which liquid is which.
#pragma once

#include "thermo/fluid/fluid.hpp"

namespace isenthalp::thermo {

/// Names the fluid phases of a state.
///
/// A phase by itself is a liquid if it is denser than its pseudo-critical density (Kay's rule) and
/// colder than its pseudo-critical temperature (Li's rule); otherwise it is the vapour. For a pure
/// compound these are the critical values. Of several phases, only the one of least reduced density
/// can be the vapour. It is so by the same criterion, or if it is the gas-like one of two
/// that are much alike, as on the two sides of a critical point. Liquids are numbered by rising mass density.
void assign_labels(const Fluid& fluid, State& state);

}  // namespace isenthalp::thermo
