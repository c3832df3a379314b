// Dividing a feed z among phases.
#pragma once

#include "thermo/state.hpp"

namespace isenthalp::thermo {

/// A fraction below this counts as none.
inline constexpr double least_fraction = 1e-100;
/// No phase holds less of a compound than this times its share of the feed, so that logarithms and
/// reciprocals stay finite.
inline constexpr double least_share = 1e-150;

/// Stands for zero in a Hessian, where its huge reciprocal uncouples the compound.
inline constexpr double absent_fraction = least_fraction * least_share;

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
