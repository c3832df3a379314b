// The published reference equations, as data.
#pragma once

#include <span>
#include <string_view>

#include "thermo/compounds/ideal_gas.hpp"
#include "thermo/models/multiparameter/terms.hpp"

namespace isenthalp::thermo {

struct ReferenceEquation {
    /// n tau^t in the Helmholtz energy of the ideal gas.
    struct IdealPower {
        double n, t;
    };

    const char* compound;
    const char* source;
    double M, R, T_reducing, rho_reducing;
    double T_min, T_max, P_max;  ///< the stated range
    double ln_tau_coefficient;   ///< of the ideal gas; its other constants only place the zero of h and s
    std::span<const IdealGas::Einstein> einstein;
    std::span<const IdealPower> ideal_powers;
    std::span<const Term> terms;
    std::span<const NonAnalyticTerm> non_analytic;
};

std::span<const ReferenceEquation> reference_equations();

}  // namespace isenthalp::thermo
