// The parameters of GERG-2008, as data.
#pragma once

#include <array>
#include <span>

#include "thermo/models/multiparameter/terms.hpp"

namespace isenthalp::thermo::gerg {

inline constexpr double R = 8.314472;
inline constexpr double R_star = 8.31451;  ///< the gas constant that the ideal gases were fitted with

struct Component {
    /// n ln sinh(theta / T), or -n ln cosh(theta / T), in the ideal gas. Unused ones have n = 0.
    struct Hyperbolic {
        double n, theta;
    };

    const char* compound;
    double M, Tc, rhoc;
    double ln_tau_coefficient;  ///< of the ideal gas; its other constants only place the zero of h and s
    std::array<Hyperbolic, 2> sinh, cosh;
    std::span<const Term> terms;
};

/// Swapping i and j inverts both betas. A pair that is not listed has these defaults.
struct Pair {
    std::size_t i, j;  ///< positions in components(), with i < j
    double beta_v = 1, gamma_v = 1, beta_T = 1, gamma_T = 1;
    double F = 0;
    std::span<const Term> departure{};
};

std::span<const Component> components();
std::span<const Pair> pairs();

}  // namespace isenthalp::thermo::gerg
