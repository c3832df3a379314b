#include "thermo/transport/iapws.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

namespace isenthalp::thermo::iapws {
namespace {

constexpr double T_star = 647.096, rho_star = 322, P_star = 22.064e6;
constexpr double specific_gas_constant = 461.51805;

constexpr double dilute_viscosity_terms[] = {1.67752, 2.20462, 0.6366564, -0.241605};
constexpr double dense_viscosity_terms[6][7] = {
    {0.520094, 0.222531, -0.281378, 0.161913, -0.0325372, 0, 0},
    {0.0850895, 0.999115, -0.906851, 0.257399, 0, 0, 0},
    {-1.08374, 1.88797, -0.772479, 0, 0, 0, 0},
    {-0.289555, 1.26613, -0.489837, 0, 0.0698452, 0, -0.00435673},
    {0, 0, -0.25704, 0, 0, 0.00872102, 0},
    {0, 0.120573, 0, 0, 0, 0, -0.000593264},
};

constexpr double dilute_conductivity_terms[] = {0.002443221, 0.01323095, 0.006770357, -0.003454586,
                                                0.0004096266};
constexpr double dense_conductivity_terms[5][6] = {
    {1.60397357, -0.646013523, 0.111443906, 0.102997357, -0.0504123634, 0.00609859258},
    {2.33771842, -2.78843778, 1.53616167, -0.463045512, 0.0832827019, -0.00719201245},
    {2.19650529, -4.54580785, 3.55777244, -1.40944978, 0.275418278, -0.0205938816},
    {-1.21051378, 1.60812989, -0.621178141, 0.0716373224, 0, 0},
    {-2.720337, 4.57586331, -3.18369245, 1.1168348, -0.19268305, 0.012913842},
};

/// The reduced dP/drho at 1.5 T_star, as polynomials between these reduced densities (R15-11, Table 6).
constexpr double stiffness_bounds[] = {0.310559006, 0.776397516, 1.242236025, 1.863354037};
constexpr double stiffness_terms[5][6] = {
    {6.53786807199516, -5.61149954923348, 3.39624167361325, -2.27492629730878, 10.2631854662709,
     1.97815050331519},
    {6.52717759281799, -6.30816983387575, 8.08379285492595, -9.82240510197603, 12.1358413791395,
     -5.54349664571295},
    {5.35500529896124, -3.96415689925446, 8.91990208918795, -12.033872950579, 9.19494865194302,
     -2.16866274479712},
    {1.55225959906681, 0.464621290821181, 8.93237374861479, -11.0321960061126, 6.1678099993336,
     -0.965458722086812},
    {1.11999926419994, 0.595748562571649, 9.8895256507892, -10.325505114704, 4.66861294457414,
     -0.503243546373828},
};

double power_series(std::span<const double> c, double x) {
    double sum = 0;
    for (std::size_t k = c.size(); k-- > 0;) sum = sum * x + c[k];
    return sum;
}

/// The form that viscosity and conductivity share: the dilute gas, times a factor for density.
template <std::size_t rows, std::size_t columns>
double background(std::span<const double> dilute, const double (&dense)[rows][columns], double T,
                  double rho) {
    const double tau = T_star / T;
    const double delta = rho / rho_star;
    double in_tau[rows];
    std::transform(dense, dense + rows, in_tau,
                   [&](const auto& row) { return power_series(row, delta - 1); });
    return std::exp(delta * power_series(in_tau, tau - 1)) / (std::sqrt(tau) * power_series(dilute, tau));
}

}  // namespace

double viscosity(double T, double rho) {
    return 1e-4 * background(dilute_viscosity_terms, dense_viscosity_terms, T, rho);
}

double background_conductivity(double T, double rho) {
    return 1e-3 * background(dilute_conductivity_terms, dense_conductivity_terms, T, rho);
}

double conductivity_enhancement(const Water& water) {
    const double t = water.T / T_star;
    const double delta = water.rho / rho_star;
    const auto range = std::lower_bound(std::begin(stiffness_bounds), std::end(stiffness_bounds), delta);
    const double far_stiffness = power_series(stiffness_terms[range - stiffness_bounds], delta);
    const double susceptibility = delta * (P_star / (rho_star * water.dP_drho) - 1.5 / (t * far_stiffness));
    // y is the correlation length over 0.4 nm.
    const double y = 0.13 / 0.4 * std::pow(std::max(susceptibility, 0.0) / 0.06, 0.630 / 1.239);
    if (y < 1.2e-7) return 0;

    const double ratio = water.cv / water.cp;
    const double crossover =
        2 / (std::numbers::pi * y) *
        ((1 - ratio) * std::atan(y) + ratio * y + std::expm1(-1 / (1 / y + y * y / (3 * delta * delta))));
    const double reduced_viscosity = viscosity(water.T, water.rho) / 1e-6;
    return 1e-3 * 177.8514 * delta * t * water.cp / specific_gas_constant / reduced_viscosity * crossover;
}

double surface_tension(double T) {
    const double x = std::max(1 - T / T_star, 0.0);
    return 0.2358 * std::pow(x, 1.256) * (1 - 0.625 * x);
}

}  // namespace isenthalp::thermo::iapws
