// GERG-2008, for natural gases and other mixtures of its 21 components:
//
//     a = sum x_i a_i(delta, tau) + sum over pairs x_i x_j F_ij a_ij(delta, tau)
//     delta = rho V_r(x),   tau = T_r(x) / T
//
// a is the residual Helmholtz energy over R T, a_i that of a pure component and a_ij a departure
// function, each a sum of terms (multiparameter/terms.hpp). V_r and T_r are in reducing_function.hpp.
#pragma once

#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

std::unique_ptr<Model> make_gerg2008(const ModelInput& input);

}  // namespace isenthalp::thermo
