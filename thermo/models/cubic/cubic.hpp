// The cubic equations of state:
//
//     P = R T / (v - b) - a(T) / ((v + d1 b) (v + d2 b))
//     a = sum x_i x_j (1 - kij) sqrt(a_i a_j),   a_i = Omega_a (R Tc)^2 / Pc alpha(T / Tc)
//     b = sum x_i b_i,                           b_i = Omega_b R Tc / Pc
//
// Each member of the family chooses d1, d2 and alpha. The Omegas put the critical point at Tc and Pc.
#pragma once

#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

std::unique_ptr<Model> make_van_der_waals(const ModelInput& input);
std::unique_ptr<Model> make_redlich_kwong(const ModelInput& input);
std::unique_ptr<Model> make_soave(const ModelInput& input);
std::unique_ptr<Model> make_api_soave(const ModelInput& input);
std::unique_ptr<Model> make_peng_robinson(const ModelInput& input);
std::unique_ptr<Model> make_peng_robinson_78(const ModelInput& input);

}  // namespace isenthalp::thermo
