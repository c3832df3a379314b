#include "thermo/models/bwr/bwr_eos.hpp"

namespace isenthalp::thermo {
namespace {

using BwrRow = std::array<double, BwrRoots::count>;

/// f = (1 - (1 + g / 2) exp(-g)) / g, with its first two derivatives by ln g.
struct BwrDecay {
    explicit BwrDecay(double g) {
        const double lost = -std::expm1(-g);
        const double e = 1 - lost;
        f = (g > 0 ? lost / g : 1) - e / 2;
        f_g = (1 + g) * e / 2 - f;
        f_gg = -g * g * e / 2 - f_g;
    }
    double f, f_g, f_gg;
};

/// With s_k the sum of rho_i times the root k of compound i, the residual Helmholtz energy per
/// volume is a sum of products of powers of the s_k. These are its derivatives by the s_k, scaled so
/// that a compound's roots turn them into the members of a Residual.
struct BwrSlopes {
    BwrRow first{};
    BwrRow first_t{};
    std::array<BwrRow, BwrRoots::count> second{};

    /// Adds the term `factor` s^power, which goes as T^T_power.
    void add_power(std::size_t k, double s, int power, double factor, double T_power) {
        const double curvature = factor * power * (power - 1) * (power == 3 ? s : 1);
        add_slope(k, curvature * s / (power - 1), T_power);
        second[k][k] += curvature;
    }
    void add_slope(std::size_t k, double slope, double T_power) {
        first[k] += slope;
        first_t[k] += T_power * slope;
    }
    void add_cross(std::size_t k, std::size_t l, double value) { second[k][l] = second[l][k] = value; }
};

BwrSlopes bwr_slopes(const BwrRow& m, double T, double rho, const BwrDecay& decay) {
    using enum BwrRoots::Index;
    const double per_T3 = 1 / (T * T * T);
    const double rho2 = rho * rho;
    BwrSlopes out;
    out.add_slope(one, rho * m[B0], 0);
    out.add_slope(B0, rho, 0);
    out.add_cross(one, B0, rho);
    out.add_power(A0, m[A0], 2, -rho / T, -1);
    out.add_power(C0, m[C0], 2, -rho * per_T3, -3);
    out.add_power(b, m[b], 3, rho2 / 2, 0);
    out.add_power(a, m[a], 3, -rho2 / (2 * T), -1);

    const double fifth = rho2 * rho2 * rho / (5 * T);
    out.add_power(a, m[a], 3, fifth * m[alpha] * m[alpha] * m[alpha], -1);
    out.add_power(alpha, m[alpha], 3, fifth * m[a] * m[a] * m[a], -1);
    out.add_cross(a, alpha, 9 * fifth * m[a] * m[a] * m[alpha] * m[alpha]);

    const double c_squared = rho2 * per_T3 * m[c] * m[c];
    const double by_gamma = 2 * decay.f_g / m[gamma];
    out.add_power(c, m[c], 3, rho2 * per_T3 * decay.f, -3);
    out.add_slope(gamma, c_squared * m[c] * by_gamma, -3);
    out.add_cross(c, gamma, 3 * c_squared * by_gamma);
    out.second[gamma][gamma] = c_squared * m[c] * (4 * decay.f_gg - 2 * decay.f_g) / (m[gamma] * m[gamma]);
    return out;
}

double bwr_dot(const BwrRow& u, const BwrRow& v) { return dot(u.data(), v.data(), u.size()); }

BwrRow bwr_product(const std::array<BwrRow, BwrRoots::count>& matrix, const BwrRow& v) {
    BwrRow out;
    for (std::size_t k = 0; k < out.size(); ++k) out[k] = bwr_dot(matrix[k], v);
    return out;
}

}  // namespace

BwrRoots::BwrRoots(const std::vector<BwrConstants>& sets) {
    constexpr double L = 1e-3;  // m3
    for (const BwrConstants& s : sets) {
        of.push_back({1, s.B0 * L, std::sqrt(s.A0 / s.R * L), std::sqrt(s.C0 / s.R * L),
                      std::cbrt(s.a / s.R * L * L), std::cbrt(s.b * L * L), std::cbrt(s.c / s.R * L * L),
                      std::cbrt(s.alpha) * L, std::sqrt(s.gamma) * L});
    }
}

BwrEos::BwrEos(const BwrRoots& roots, const std::vector<CriticalPoint>& critical, bool has_liquid)
    : HelmholtzEos(roots.of.size(), gas_constant),
      roots_(roots),
      critical_(critical),
      has_liquid_(has_liquid) {}

Eos::Virials BwrEos::virials(const Vector& x) {
    mix(x, need_volume);
    return {term_.B0 + term_.A0 + term_.C0, 2 * (term_.b + term_.a) + term_.c};
}

void BwrEos::mix(const Vector& x, Need /*need*/) {
    using enum BwrRoots::Index;
    double Tc = 0;
    double Vc = 0;
    mean_ = {};
    for (std::size_t i = 0; i < size(); ++i) {
        for (std::size_t k = 0; k < mean_.size(); ++k) mean_[k] += x[i] * roots_.of[i][k];
        Tc += x[i] * critical_[i].T;
        Vc += x[i] / critical_[i].rho;
    }
    const auto square = [&](std::size_t k) { return mean_[k] * mean_[k]; };
    const auto cube = [&](std::size_t k) { return square(k) * mean_[k]; };
    const double per_T = 1 / T();
    const double per_T3 = per_T * per_T * per_T;
    term_ = {.B0 = mean_[B0],
             .A0 = -square(A0) * per_T,
             .C0 = -square(C0) * per_T3,
             .b = cube(b) / 2,
             .a = -cube(a) * per_T / 2,
             .a_alpha = cube(a) * cube(alpha) * per_T / 5,
             .c = cube(c) * per_T3,
             .gamma = square(gamma)};

    // A cold isotherm has extra loops. The last of them ends near 1.7 (Tc / T)^(1/2) critical
    // densities, and the search for the liquid starts well beyond that.
    limits_ = {1 / Vc, has_liquid_ ? 2.4 * std::sqrt(Tc * per_T) / Vc : 0};
}

void BwrEos::residual(double rho, const Vector& /*x*/, Need need, Residual& out) {
    const double rho2 = rho * rho;
    const BwrDecay decay(term_.gamma * rho2);
    const double linear = (term_.B0 + term_.A0 + term_.C0) * rho;
    const double square = (term_.b + term_.a) * rho2;
    const double fifth = term_.a_alpha * rho2 * rho2 * rho;
    const double c = term_.c * rho2;
    const double tail = c * decay.f;
    const double tail_d = 2 * c * (decay.f + decay.f_g);
    out.a = linear + square + fifth + tail;
    out.a_d = linear + 2 * square + 5 * fifth + tail_d;
    out.a_dd = 2 * square + 20 * fifth + c * (2 * decay.f + 6 * decay.f_g + 4 * decay.f_gg);
    if (need.thermal) {
        const double over_T = term_.A0 * rho + term_.a * rho2 + fifth;
        const double over_T3 = term_.C0 * rho + tail;
        out.a_t = -over_T - 3 * over_T3;
        out.a_tt = 2 * over_T + 12 * over_T3;
        out.a_dt = -(term_.A0 * rho + 2 * term_.a * rho2 + 5 * fifth) - 3 * (term_.C0 * rho + tail_d);
    }
    if (!need.fugacities) return;

    const BwrSlopes slopes = bwr_slopes(mean_, T(), rho, decay);
    const Row first_d = bwr_product(slopes.second, mean_);
    for (std::size_t i = 0; i < size(); ++i) {
        const Row& own = roots_.of[i];
        out.mu[i] = bwr_dot(slopes.first, own);
        out.mu_d[i] = bwr_dot(first_d, own);
        out.mu_t[i] = bwr_dot(slopes.first_t, own);
        if (!need.composition) continue;
        const Row first_n = bwr_product(slopes.second, own);
        for (std::size_t j = 0; j < size(); ++j) out.mu_n[i][j] = bwr_dot(first_n, roots_.of[j]);
    }
}

}  // namespace isenthalp::thermo
