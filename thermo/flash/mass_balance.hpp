// Dividing a feed z among phases.
#pragma once

#include "thermo/fluid/state.hpp"

namespace isenthalp::thermo {

/// Scales each compound by one factor in all phases until they add up to `z`. That keeps every
/// K-value but for a common factor, and sums each phase's fractions to 1.
void close_mass_balance(const Vector& z, State& state);

/// Gives each compound one fugacity in all phases, by the coefficients that they have.
void redistribute(const Vector& z, State& state);

/// The amount beta in [0, 1] of a phase y = K x: the root of sum z (K - 1) / (1 + beta (K - 1)), or
/// the nearer end if there is none (Rachford and Rice, Trans. AIME 195, 1952).
double rachford_rice(const Vector& z, const Vector& K, double beta);

/// Gives two phases the amounts beta and 1 - beta, and compositions with the ratio K.
void divide(const Vector& z, const Vector& K, double beta, Portion& y, Portion& x);

/// Whether two phases agree in density and composition within a relative `tolerance`.
bool alike(const Portion& a, const Portion& b, double tolerance);

/// Adds `part` to `whole`, which keeps its mass and its volume.
void absorb(const Portion& part, double amount, Portion& whole);

}  // namespace isenthalp::thermo
