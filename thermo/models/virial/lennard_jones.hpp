// The virial coefficients of the Lennard-Jones potential u = 4 eps ((sigma / r)^12 - (sigma / r)^6):
//
//     B = b0 B*(T*),   C = b0^2 C*(T*),   T* = k T / eps,   b0 = (2/3) pi N sigma^3
#pragma once

#include "thermo/numerics/jet.hpp"

namespace isenthalp::thermo {

/// With their derivatives by T*.
struct ReducedVirials {
    Jet<1> B, C;
};

/// Not a number below T* = 0.25, which is about a fifth of the critical temperature.
ReducedVirials lennard_jones_virials(double T_star);

}  // namespace isenthalp::thermo
