// In a mixture each equation is evaluated at the mixture's tau, which can lie far beyond its own triple
// point. Some equations fail there: water's loses its liquid below 230 K, so that a wet gas would have no
// equilibrium. Beyond a given tau, outside its range, such an equation is therefore continued: along its
// tangent in tau, plus an attraction that keeps the heat capacity of its liquid continuous.
#pragma once

#include <span>
#include <vector>

#include "thermo/constants.hpp"
#include "thermo/models/multiparameter/terms.hpp"

namespace isenthalp::thermo {

struct Continuation {
    double tau = infinity;  ///< where it takes over
    double attraction = 0;  ///< the liquid's residual cv there, over R delta
};

/// The terms that take over from `terms`.
std::vector<Term> continued_terms(std::span<const Term> terms, Continuation continuation);

}  // namespace isenthalp::thermo
