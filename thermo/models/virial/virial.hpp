// The virial equation of a Lennard-Jones gas, with Epstein's three further terms (Patel 1964):
//
//     Z = 1 + B / v + C / v^2 + D / v^3 + E / v^4 + F / v^5
//     D = ( 15 Zc - 10 - 6 Bc / Vc - 3 Cc / Vc^2) Vc^3 (Tc / T)^3
//     E = (-24 Zc + 15 + 8 Bc / Vc + 3 Cc / Vc^2) Vc^4 (Tc / T)^3
//     F = ( 10 Zc -  6 - 3 Bc / Vc -   Cc / Vc^2) Vc^5 (Tc / T)^3
//
// B and C are those of lennard_jones.hpp, and Bc and Cc their values at Tc. D, E and F put the
// critical point at Tc, Pc and Vc. The force constants are the literature's, or else
// eps / k = 0.756 Tc and b0 = 17.0 Tc / Pc in K, atm and cm3/mol.
//
// A mixture is one fluid by van der Waals's rules: b0, b0 eps, Vc and Vc Tc are quadratic in x, with
// a mean diameter and (1 - kij) times the geometric mean energy for a pair, and Zc is linear.
#pragma once

#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

std::unique_ptr<Model> make_epstein(const ModelInput& input);             ///< Patel's method A
std::unique_ptr<Model> make_literature_epstein(const ModelInput& input);  ///< B
std::unique_ptr<Model> make_virial(const ModelInput& input);              ///< C: A without D, E and F
std::unique_ptr<Model> make_literature_virial(const ModelInput& input);   ///< D: B without them

}  // namespace isenthalp::thermo
