// The tables that the build makes from reference/, saturation/, melting.json, multifluid/ and gerg2008/:
// the coefficients of the multiparameter equations of state, in molar SI.
//
// Their variables are delta = rho / rho_reducing and tau = T_reducing / T. Every kind of term but the
// non-analytic one is stored as one product, n f(delta) g(tau).
#pragma once

#include <array>
#include <cstddef>
#include <limits>
#include <span>

#include "thermo/data/compounds.hpp"

namespace isenthalp::thermo {

/// f = delta^d exp(-c delta^l - eta (delta - epsilon)^2 - beta (delta - gamma)).
struct DensityShape {
    double d = 0, c = 0, l = 0, eta = 0, epsilon = 0, beta = 0, gamma = 0;
    bool operator==(const DensityShape&) const = default;
};

/// g = tau^t exp(-w), or tau^t exp(1 / (w + b)) if b is not 0, where w = beta (tau - gamma)^2.
/// Either may have the further factor exp(-h tau^m).
struct TemperatureShape {
    double t = 0, beta = 0, gamma = 0, b = 0, h = 0, m = 0;
    bool operator==(const TemperatureShape&) const = default;
};

struct Term {
    double n;
    DensityShape f;
    TemperatureShape g;
};

/// n Delta^b delta exp(-C q - D (tau - 1)^2), with q = (delta - 1)^2 and
/// Delta = (1 - tau + A q^(1 / (2 beta)))^2 + B q^a. It makes cv diverge at the critical point.
struct NonAnalyticTerm {
    double n, a, b, beta, A, B, C, D;
};

struct ReferenceEquation {
    /// n tau^t in the Helmholtz energy of the ideal gas.
    struct IdealPower {
        double n, t;
    };

    const char* compound;
    const char* source;
    double M, R, T_reducing, rho_reducing;
    double T_min, T_max, P_max;     ///< the stated range
    double extrapolates_to_tau;     ///< a mixture continues it beyond this, where it would fail; or infinity
    double ln_tau_coefficient;      ///< of the ideal gas; its other constants only place the zero of h and s
    double tau_ln_tau_coefficient;  ///< likewise
    std::span<const EinsteinTerm> einstein;
    std::span<const IdealPower> ideal_powers;
    std::span<const Term> terms;
    std::span<const NonAnalyticTerm> non_analytic;
};

/// In the order of compounds.csv.
std::span<const ReferenceEquation> reference_equations();

/// Our own fit to the saturation line of a reference equation. See `Superancillary` for its use.
struct SaturationFit {
    /// Coefficients are whole multiples of this, which keeps their files short.
    static constexpr double unit = 1e-14;
    using Series = std::array<double, 24>;
    struct Piece {
        double s_low, s_high;
        Series ln_P, rho_liquid, ln_rho_vapour;  ///< each over its critical value
    };

    double Tc, Pc, rhoc;            ///< the equation's own critical point
    std::span<const Piece> pieces;  ///< from the critical point to the supercooled liquid
};

/// In the order of `reference_equations()`.
std::span<const SaturationFit> saturation_fits();

/// The pressure at which a pure compound melts.
struct MeltingLine {
    /// P = P0 + sum a ((T / T0)^t - 1), or with `offset` P0 + sum a (T / T0 - 1)^t.
    struct Part {
        struct Power {
            double a, t;
        };
        double T_from, T_to;  ///< in the order of rising pressure, so `T_to` is the lower for ice I
        bool offset;
        double T0, P0;
        std::span<const Power> terms;
    };

    const char* compound;
    const char* source;
    std::span<const Part> parts;
};

std::span<const MeltingLine> melting_lines();

/// How two compounds i and j mix in a multi-fluid model. Swapping them inverts both betas.
struct MixingRule {
    double beta_v = 1, gamma_v = 1, beta_T = 1, gamma_T = 1;
    double F = 0;
    std::span<const Term> departure{};  ///< pairs that have the same function share its terms
    /// As for a reference equation.
    double extrapolates_to_tau = std::numeric_limits<double>::infinity();
};

struct PublishedPair {
    std::size_t i, j;  ///< i < j
    MixingRule rule;
    bool fitted =
        true;  ///< to measurements; if not, it follows from a combining rule or is an estimate of ours
    const char* source = "";
};

/// Sorted by i and then j, which are positions in reference_equations(). Implausible pairs are left out.
std::span<const PublishedPair> multifluid_pairs();

namespace gerg {

inline constexpr double R = 8.314472;
inline constexpr double R_star = 8.31451;  ///< the gas constant that the ideal gases were fitted with

struct Component {
    /// n ln sinh(theta / T), or -n ln cosh(theta / T), in the ideal gas.
    struct Hyperbolic {
        double n, theta;
    };

    const char* compound;
    double M, Tc, rhoc;
    double ln_tau_coefficient;  ///< of the ideal gas; its other constants only place the zero of h and s
    std::span<const Hyperbolic> sinh, cosh;
    std::span<const Term> terms;
};

std::span<const Component> components();
/// Their i and j are positions in components(). A pair that is not listed has the default rule.
std::span<const PublishedPair> pairs();

}  // namespace gerg
}  // namespace isenthalp::thermo
