// The equation of Benedict, Webb and Rubin, with d the molar density and g = gamma d^2:
//
//     Z = 1 + (B0 - A0 / (R T) - C0 / (R T^3)) d + (b - a / (R T)) d^2 + a alpha d^5 / (R T)
//           + c d^2 (1 + g) exp(-g) / (R T^3)
//
// R is the value that each set of constants was fitted with. Mixtures follow the original rules:
// B0, the square roots of A0, C0 and gamma, and the cube roots of a, b, c and alpha are linear in x.
#pragma once

#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

std::unique_ptr<Model> make_bwr(const ModelInput& input);

}  // namespace isenthalp::thermo
