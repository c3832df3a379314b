// One equation by itself, in reduced variables: what a model must know of it when a package is built.
#pragma once

#include <optional>

#include "thermo/models/eos.hpp"
#include "thermo/models/multiparameter/term_sum.hpp"

namespace isenthalp::thermo {

struct ReducedCriticalPoint {
    double delta, tau, Z;
};

/// Where a weighted sum of functions has its own critical point, which must be near delta = tau = 1.
ReducedCriticalPoint find_critical_point(TermSum& sum, std::span<const double> weights);

/// The delta at which the sum's present isotherm has P / (rho_reducing R T) = `target`. A search for the
/// liquid starts from `liquid`, which must be on its branch.
std::optional<double> find_delta(const TermSum& sum, double target, Root root, double liquid);

/// About the delta of a light alkane's saturated liquid.
inline double typical_liquid_delta(double tau) { return 1.7 + 1.8 * std::sqrt(greater(1 - 1 / tau, 0)); }

/// The tau at which the acentric factor is defined.
inline constexpr double acentric_tau = 1 / 0.7;

}  // namespace isenthalp::thermo
