// Estimates the mixing rule of a pair that has no published one, from the Peng-Robinson equation and its kij.
//
// A pair adds 2 x_i x_j sqrt(T_i T_j) / (x_i / s_i + x_j / s_j) to the reducing temperature, where the
// slopes at the two ends are s_i = gamma_T / beta_T and s_j = gamma_T beta_T. They are chosen at one
// temperature that suits the pair:
//
// 1. The slope at the heavy end makes the light compound as soluble as under the cubic.
// 2. The other gives a liquid in the middle the cubic's Gibbs energy.
//
// With water only the dilute ends exist, so there both slopes come from solubilities.
#pragma once

#include "thermo/models/model.hpp"
#include "thermo/models/multiparameter/mixture/mixture.hpp"

namespace isenthalp::thermo {

/// Fills in the rules of `pairs`, and enters them in `mixture`.
void estimate_pairs(const std::vector<Compound>& compounds, std::span<Mixture::Pair> pairs, Mixture& mixture);

}  // namespace isenthalp::thermo
