// The derivatives that simulators ask for, by thermodynamic identities.
#pragma once

#include "thermo/properties/properties.hpp"

namespace isenthalp::thermo {

/// Of a phase that has everything evaluated, for a property that `has_derivatives`. A derivative
/// of a vector by mole numbers is laid out as [j * compounds + i] = d value_i / d n_j.
void differentiate(Fluid& fluid, const Phase& phase, Property property, Derivative derivative,
                   std::span<double> out);

/// Of K = phi(second) / phi(first), or of its logarithm; the value itself for Derivative::none.
void differentiate_k_values(const Phase& first, const Phase& second, Property property, Derivative derivative,
                            std::span<double> out);

}  // namespace isenthalp::thermo
