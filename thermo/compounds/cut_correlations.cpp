// The formulas keep their published units: M in g/mol, density in g/cm3, and t, the normal boiling
// point, in degrees Rankine.
#include "thermo/compounds/cut_correlations.hpp"

#include <array>
#include <cmath>

#include "thermo/compounds/alpha_slope.hpp"

namespace isenthalp::thermo {
namespace {

constexpr double rankine = 1 / 1.8;        // K
constexpr double psi = 6894.757293168361;  // Pa
constexpr double atmosphere = 101325;      // Pa

///     Tc[K]      = c1 rho + c2 ln M + c3 M + c4 / M
///     ln Pc[atm] = d1 + d2 rho^d5 + d3 / M + d4 / M^2
///     m          = e1 + e2 M + e3 rho + e4 M^2
struct PedersenCoefficients {
    std::array<double, 4> c;
    std::array<double, 5> d;
    std::array<double, 4> e;
};

/// Pedersen, Milter and Sorensen 2004, SPE J. 9:375.
constexpr PedersenCoefficients pedersen_peng_robinson{{73.4043, 97.3562, 0.618744, -2059.32},
                                                      {0.0728462, 2.18811, 163.91, -4043.23, 0.25},
                                                      {0.373765, 0.00549269, 0.0117934, -4.93049e-6}};

/// Pedersen, Thomassen and Fredenslund 1989, Advances in Thermodynamics 1:137.
constexpr PedersenCoefficients pedersen_soave{{163.12, 86.052, 0.43475, -1877.4},
                                              {-0.13408, 2.5019, 208.46, -3987.2, 1},
                                              {0.7431, 0.0048122, 0.0096707, -3.7184e-6}};

CubicFit pedersen_fit(const PedersenCoefficients& coefficients, const AlphaSlope& slope, double M,
                      double rho) {
    const auto& [c, d, e] = coefficients;
    return {.Tc = c[0] * rho + c[1] * std::log(M) + c[2] * M + c[3] / M,
            .Pc = atmosphere * std::exp(d[0] + d[1] * std::pow(rho, d[4]) + d[2] / M + d[3] / (M * M)),
            .omega = slope.omega(e[0] + e[1] * M + e[2] * rho + e[3] * M * M)};
}

/// Soreide 1989, thesis, NTH Trondheim.
double soreide_boiling_point(double M, double SG) {
    return 1928.3 - 1.695e5 * std::pow(M, -0.03522) * std::pow(SG, 3.266) *
                        std::exp(-4.922e-3 * M - 4.7685 * SG + 3.462e-3 * M * SG);
}

// The rest is from Kesler and Lee 1976, Hydrocarbon Processing 55(3):153. K is Watson's factor.

double kesler_lee_Tc(double t, double SG) {
    return rankine * (341.7 + 811.1 * SG + (0.4244 + 0.1174 * SG) * t + (0.4669 - 3.26238 * SG) * 1e5 / t);
}

double kesler_lee_Pc(double t, double SG) {
    return psi * std::exp(8.3634 - 0.0566 / SG - (0.24244 + 2.2898 / SG + 0.11857 / (SG * SG)) * 1e-3 * t +
                          (1.4685 + 3.648 / SG + 0.47227 / (SG * SG)) * 1e-7 * t * t -
                          (0.42019 + 1.6977 / (SG * SG)) * 1e-10 * t * t * t);
}

/// q is the boiling point over Tc.
double kesler_lee_omega(double q, double Pc, double K) {
    if (q > 0.8) return -7.904 + 0.1352 * K - 0.007465 * K * K + 8.359 * q + (1.408 - 0.01063 * K) / q;
    const double q6 = std::pow(q, 6);
    return (std::log(atmosphere / Pc) - 5.92714 + 6.09648 / q + 1.28862 * std::log(q) - 0.169347 * q6) /
           (15.2518 - 15.6875 / q - 13.4721 * std::log(q) + 0.43577 * q6);
}

IdealGas kesler_lee_ideal_gas(double M, double K, double omega) {
    // F corrects for naphthenes. It vanishes at both ends of this range, and would grow again beyond them.
    const double F = K > 10 && K < 12.8 ? std::pow((12.8 - K) * (10 - K) / (10 * omega), 2) : 0;
    const double A0 = -0.33886 + 0.02827 * K - F * (0.26105 - 0.59332 * omega);
    const double A1 = (-0.9291 + 1.1543 * K - 0.0368 * K * K + F * (4.56 - 9.48 * omega)) * 1e-4;
    const double A2 = (-1.6658 + F * (0.536 - 0.6828 * omega)) * 1e-7;
    const double to_R = 4.1868 * M / gas_constant;  // from Btu/(lb R)
    return {.c0 = to_R * A0,
            .powers = {{to_R * A1 / rankine, 1}, {to_R * A2 / (rankine * rankine), 2}},
            .source = "Kesler & Lee 1976 Hydrocarbon Processing 55(3):153",
            .T_min = 200,
            .T_max = 1000};
}

}  // namespace

Cut pedersen_cut(double M, double SG) {
    const double rho = 1e-3 * water_density_at_60F * SG;
    return {.SG = SG,
            .peng_robinson = pedersen_fit(pedersen_peng_robinson, peng_robinson_slope, 1e3 * M, rho),
            .soave = pedersen_fit(pedersen_soave, soave_slope, 1e3 * M, rho)};
}

Compound kesler_lee_compound(double M, double SG) {
    const double t = soreide_boiling_point(1e3 * M, SG);
    const double K = std::cbrt(t) / SG;
    Compound cut{.M = M, .Tc = kesler_lee_Tc(t, SG), .Pc = kesler_lee_Pc(t, SG), .T_boiling = rankine * t};
    cut.omega = kesler_lee_omega(cut.T_boiling / cut.Tc, cut.Pc, K);
    cut.Vc = (0.2905 - 0.085 * cut.omega) * gas_constant * cut.Tc / cut.Pc;
    cut.ideal_gas = kesler_lee_ideal_gas(1e3 * M, K, cut.omega);
    return cut;
}

}  // namespace isenthalp::thermo
