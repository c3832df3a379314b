#include "thermo/transport/correlations.hpp"

#include <cmath>
#include <numbers>

namespace isenthalp::thermo {
namespace {

/// Sums a series at one state.
struct SeriesSum {
    double tau, delta;

    double operator()(TransportSeries series) const {
        double sum = 0;
        for (const auto [n, t, d, l] : series) {
            sum += n * std::pow(tau, t) * std::pow(delta, d) * (l != 0 ? std::exp(-std::pow(delta, l)) : 1);
        }
        return sum;
    }
};

double polynomial_at(std::span<const double> c, double x) {
    double sum = 0;
    for (std::size_t k = c.size(); k-- > 0;) sum = sum * x + c[k];
    return sum;
}

/// The compound at T and rho, with its pressure and both slopes of it.
Phase state_of(const Model& equation, double T, double rho) {
    const std::unique_ptr<Eos> eos = equation.make_eos();
    Phase phase(1);
    phase.x[0] = 1;
    eos->set_temperature(T);
    if (!eos->at_density(rho, need_thermal, phase)) phase.P = phase.dP_drho = unknown;
    return phase;
}

/// Arp, McCarty and Friend's form, in micropoise and g/cm3. Its four polynomials in ln T follow one another.
double helium_viscosity(std::span<const double> c, double T, double mass_density) {
    const double x = std::log(std::min(T, 300.0)), r = mass_density / 1000;
    const auto [A, B, C, D] =
        std::array{polynomial_at(c.subspan(0, 5), x) / x, polynomial_at(c.subspan(5, 5), x) / x,
                   polynomial_at(c.subspan(10, 5), x) / x, polynomial_at(c.subspan(15, 5), x) / x};
    const double dilute = T <= 100
                              ? std::exp(A)
                              : 196 * std::pow(T, 0.71938) * std::exp(12.451 / T - 295.67 / (T * T) - 4.1249);
    return 1e-7 * (dilute + std::exp(A) * std::expm1(r * (B + r * (C + r * D))));
}

double dilute_gas_viscosity(const ViscosityCorrelation& c, double T) {
    if (!c.collision.a.empty()) {
        const auto [C, epsilon, a] = c.collision;
        return C * std::sqrt(T) / std::exp(polynomial_at(a, std::log(T / epsilon)));
    }
    if (const auto a = c.co2_dilute; !a.empty()) {
        const double v = std::cbrt(T);
        return 1.0055e-3 * std::sqrt(T) /
               (a[0] + a[1] * std::sqrt(v) + a[2] * std::exp(a[3] * v) + (a[4] + a[5] * v) * std::exp(-v) +
                a[6] * std::sqrt(T));
    }
    return SeriesSum{c.T_reducing / T, 0}(c.dilute);
}

/// The friction theory of Quinones-Cisneros and Deiters.
double friction_viscosity(const ViscosityCorrelation& c, const Model& equation, double T, double rho) {
    const Phase state = state_of(equation, T, rho);
    const double repulsive = T * state.dP_dT, ideal = state.P / state.Z, tau = c.T_reducing / T;
    const std::array parts{repulsive, state.P - repulsive, ideal, repulsive - ideal};
    double sum = 0;
    for (const auto [p, power, t, c0, c1, c2] : c.friction) {
        sum += (c0 + c1 * std::expm1(tau) + c2 * std::expm1(tau * tau)) * std::pow(tau, t) *
               std::pow(parts[static_cast<std::size_t>(p)] / 1e5, power);
    }
    return sum;
}

/// Friend, Ely and Ingham's peak for methane, without their scaled equation for the critical point itself.
double methane_peak(const ConductivityCorrelation& c, double R, const NearCriticalState& state) {
    const double tau = c.T_reducing / state.T, delta = state.rho / c.rho_reducing;
    const double compressibility = 0.28631 * delta * tau * R * state.T / state.dP_drho;
    const double damping =
        std::exp(-2.646 * std::sqrt(std::abs(1 - 1 / tau)) + (0.637 - 2.678 * (1 - delta)) * (1 - delta));
    return c.methane[1] / state.viscosity * std::pow(state.dP_dT / (state.rho * R * tau), 2) *
           std::pow(compressibility, 0.4681) * damping;
}

}  // namespace

double correlated_viscosity(const ViscosityCorrelation& c, const Model& equation, double T, double rho) {
    if (!c.helium.empty())
        return helium_viscosity(c.helium, T, rho * equation.molar_mass(0).value_or(unknown));
    const double eta0 = dilute_gas_viscosity(c, T);
    if (rho == 0) return eta0;

    const double tau = c.T_reducing / T, delta = rho / c.rho_reducing;
    const SeriesSum sum{tau, delta};
    double eta = eta0 * (1 + rho * sum(c.initial)) + sum(c.residual);
    if (!c.ratio_top.empty()) eta += sum(c.ratio_top) / sum(c.ratio_bottom);
    if (!c.free_volume.f.empty()) {
        const double packed = sum(c.free_volume.top) / sum(c.free_volume.bottom);
        eta += delta < packed ? sum(c.free_volume.f) * (1 / (packed - delta) - 1 / packed) : unknown;
    }
    if (!c.friction.empty()) eta += friction_viscosity(c, equation, T, rho);
    if (const auto k = c.hydrogen; !k.empty()) {
        const double square = delta * delta;
        eta += k[0] * square *
               std::exp(k[1] / tau + k[2] * tau + k[3] * square / (k[4] + 1 / tau) +
                        k[5] * square * square * square);
    }
    return eta;
}

double background_conductivity(const ConductivityCorrelation& c, const Model& equation, double T, double rho,
                               double eta0, double cp0_R) {
    const double delta = rho / c.rho_reducing;
    const SeriesSum sum{c.T_reducing / T, delta};
    double lambda = sum(c.top) / (c.bottom.empty() ? 1 : sum(c.bottom)) + c.per_eta0 * eta0 +
                    sum(c.internal) * (cp0_R - 2.5);
    if (const auto k = c.helium_dilute; !k.empty()) {
        lambda += k[0] * std::pow(T, k[1]) * std::exp(polynomial_at(k.subspan(2), 1 / T) / T);
    }
    if (rho == 0) return lambda;

    lambda += sum(c.residual) + sum(c.logarithmic) * std::log(delta);
    if (!c.methane.empty()) {
        const auto boiling = delta < 1 ? equation.make_eos()->saturation_at_T(T) : std::nullopt;
        lambda += c.methane[0] * delta * delta / (boiling ? boiling->rho_vapour / c.rho_reducing : 1);
    }
    return lambda;
}

double conductivity_peak(const ConductivityCorrelation& c, const Model& equation,
                         const NearCriticalState& state) {
    if (!c.methane.empty()) return methane_peak(c, equation.make_eos()->R(), state);
    if (!c.critical) return 0;
    constexpr double boltzmann = 1.380649e-23, nu = 0.63;
    const auto [R0, gamma, Gamma, xi0, qD, T_far, Pc, rhoc] = *c.critical;
    const double T = state.T, rho = state.rho;
    // How much more compressible the fluid is than far above its critical point.
    const double excess =
        Pc * rho / (rhoc * rhoc) * (1 / state.dP_drho - T_far / T / state_of(equation, T_far, rho).dP_drho);
    if (!(excess > 0)) return 0;

    const double length = xi0 * std::pow(excess / Gamma, nu / gamma);  // of the density fluctuations
    const double y = qD * length, ratio = state.cv / state.cp;
    const double crossover =
        (1 - ratio) * std::atan(y) + ratio * y + std::expm1(-1 / (1 / y + std::pow(y * rhoc / rho, 2) / 3));
    return rho * state.cp * R0 * boltzmann * T /
           (3 * std::numbers::pi * std::numbers::pi * state.viscosity * length) * crossover;
}

}  // namespace isenthalp::thermo
