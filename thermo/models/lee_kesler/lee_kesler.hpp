// Lee and Kesler's corresponding states (AIChE J. 21, 1975). At equal Tr = T / Tc and Pr = P / Pc,
//
//     g_dep / (R T) = (1 - w) g_simple + w g_reference,   w = omega / 0.3978
//
// and so for Z, h, s and Cp. lee_kesler_fluid.hpp has the two fluids. A mixture follows Ploecker, Knapp
// and Prausnitz (Ind. Eng. Chem. Process Des. Dev. 17, 1978):
//
//     Vc = sum x_i x_j Vc_ij,                       Vc_ij = (Vc_i^(1/3) + Vc_j^(1/3))^3 / 8
//     Tc = sum x_i x_j Vc_ij^(1/4) Tc_ij / Vc^(1/4),  Tc_ij = (1 - kij) sqrt(Tc_i Tc_j)
//     omega = sum x_i omega_i,                      Pc Vc = (0.2905 - 0.085 omega) R Tc
//
// The last relation also defines each Vc_i. Ploecker tabulates 1 - kij.
#pragma once

#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

std::unique_ptr<Model> make_lee_kesler(const ModelInput& input);

}  // namespace isenthalp::thermo
