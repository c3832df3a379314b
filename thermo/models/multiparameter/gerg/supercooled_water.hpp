// GERG-2008's equation for water loses its liquid below 230 K, so that a wet gas would have no
// equilibrium there. Below 270 K, outside the range of the equation, it is therefore continued: along
// its tangent in tau, plus an attraction that keeps the heat capacity of the liquid continuous.
#pragma once

#include <span>
#include <vector>

#include "thermo/models/multiparameter/terms.hpp"

namespace isenthalp::thermo::gerg {

inline constexpr double supercooled_tau = 2.4;

/// The terms that take over from `water` above `supercooled_tau`.
std::vector<Term> supercooled_terms(std::span<const Term> water);

}  // namespace isenthalp::thermo::gerg
