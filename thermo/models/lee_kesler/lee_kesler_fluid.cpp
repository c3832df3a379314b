#include "thermo/models/lee_kesler/lee_kesler_fluid.hpp"

#include <algorithm>
#include <cmath>

#include "thermo/numerics/jet.hpp"

namespace isenthalp::thermo {
namespace {

struct LeeKeslerFluid {
    double b1, b2, b3, b4, c1, c2, c3, c4, d1, d2, beta, gamma;
    CriticalPoint critical;  ///< follows from the above
    /// These shape d*(Tr): see LeeKeslerBranch::wall_density.
    double vapour_reach, liquid_reach, liquid_excess, liquid_decay;
};

// clang-format off
constexpr LeeKeslerFluid simple_fluid{
    0.1181193, 0.265728, 0.154790, 0.030323, 0.0236744, 0.0186984, 0, 0.042724, 1.55488e-5, 6.23689e-5,
    0.65392, 0.060167, {0.9999997157370972, 0.9999983328428383, 3.44233061393}, 3.2, 2.1, 1.1, 40};
constexpr LeeKeslerFluid reference_fluid{
    0.2026579, 0.331511, 0.027655, 0.203488, 0.0313385, 0.0503618, 0.016901, 0.041577, 4.8736e-5, 7.40336e-6,
    1.226, 0.03754, {0.9999999244990186, 1.0000008811994614, 3.90626732879}, 4.6, 2.35, 1.9, 100};
// clang-format on

constexpr double reference_omega = 0.3978;
constexpr double lowest_lee_kesler_Tr = 0.15;

/// Newton's method for a function that rises through zero at a positive x, kept within the bracket
/// that it has found so far. `at(x)` returns the value and the slope.
template <class Function>
std::optional<double> solve_rising(Function at, double x, double greatest_growth) {
    double low = 0;
    double high = infinity;
    for (int iteration = 0; iteration < 100; ++iteration) {
        const auto [error, slope] = at(x);
        const double step = -error / slope;
        if (std::abs(step) <= 1e-9 * x && slope > 0) return x + step;
        (error < 0 ? low : high) = x;
        if (high - low <= 1e-14 * low) return x;
        const double next = slope > 0 ? std::min(x + step, greatest_growth * x) : greatest_growth * x;
        const bool slow = iteration > 10 && iteration % 2 == 0 && high < infinity;
        x = next > low && next < high && !slow ? next : (low + high) / 2;
    }
    return std::nullopt;
}

/// The vapour or the liquid of one fluid at one temperature. Above the critical one they are the same.
class LeeKeslerBranch {
public:
    LeeKeslerBranch(const LeeKeslerFluid& fluid, double Tr, bool liquid)
        : fluid_(fluid), Tr_(Tr), liquid_(liquid) {
        const Jet<1> T = Jet<1>::by_logarithm(Tr, 0);
        const Jet<1> u = 1 / T;
        const Jet<1> u3 = u * u * u;
        B_ = fluid.b1 - u * (fluid.b2 + fluid.b3 * u) - fluid.b4 * u3;
        C_ = fluid.c1 - fluid.c2 * u + fluid.c3 * u3;
        D_ = fluid.d1 + fluid.d2 * u;
        E_ = fluid.c4 * u3;
        if (Tr >= fluid.critical.T) return;
        wall_ = wall_density(1 / fluid.critical.T * T);
        // Twice what it takes to keep every isotherm rising. A stiffer wall makes Cp negative.
        wall_strength_ = 0.03 + (liquid ? 8 : 0) * (1 - 1 / fluid.critical.T * T);
    }

    /// Whether the last call of `at_pressure` needed the continuation.
    [[nodiscard]] bool continued() const { return overshoot(d_) > 0; }

    std::optional<ReducedProperties> at_pressure(double Pr) {
        const double target = Pr / Tr_;
        const auto error = [&](double d) {
            const auto [Z, stiffness] = isotherm(d);
            return std::pair{d * Z - target, stiffness};
        };
        const std::optional<double> d = solve_rising(error, first_density(target), 1.5);
        if (!d) return std::nullopt;
        d_ = *d;
        return properties(target / d_);
    }

    /// B, and the third coefficient of the series in pressure, which is the one that blends linearly.
    [[nodiscard]] Eos::Virials pressure_virials() const {
        return {B_.value, C_.value + fluid_.beta * E_.value - B_.value * B_.value};
    }

private:
    /// Like saturation and the spinodal, it leaves the critical density as the square root of 1 - t.
    [[nodiscard]] Jet<1> wall_density(const Jet<1>& t) const {
        const Jet<1> root = sqrt(1 - t);
        if (!liquid_) return fluid_.critical.rho / (1 + fluid_.vapour_reach * root / (t * t * t));
        const Jet<1> reach = fluid_.liquid_reach + fluid_.liquid_excess / (1 + fluid_.liquid_decay * (1 - t));
        return fluid_.critical.rho * (1 + reach * root);
    }

    /// Positive beyond the wall.
    [[nodiscard]] double overshoot(double d) const {
        if (wall_.value == 0) return 0;
        return (liquid_ ? wall_.value / d : d / wall_.value) - 1;
    }

    [[nodiscard]] double first_density(double target) const {
        const double critical = fluid_.critical.rho;
        const double wall = wall_.value;
        if (wall == 0) return std::min(target, 2 * critical);
        return liquid_ ? critical + 1.35 * (wall - critical) : std::min(target, wall);
    }

    /// Z, and the derivative of d Z by d.
    [[nodiscard]] std::pair<double, double> isotherm(double d) const {
        const double g = fluid_.gamma * d * d;
        const double B = B_.value * d;
        const double C = C_.value * d * d;
        const double D = D_.value * (d * d) * (d * d) * d;
        const double E = E_.value * d * d * std::exp(-g);
        double Z = 1 + B + C + D + E * (fluid_.beta + g);
        double stiffness = 1 + 2 * B + 3 * C + 6 * D + E * ((fluid_.beta + g) * (3 - 2 * g) + 2 * g);
        if (const double over = overshoot(d); over > 0) {
            const double push = (liquid_ ? -3 : 3) * wall_strength_.value * over * over * (over + 1);
            Z += push;
            stiffness += push + 3 * wall_strength_.value * over * (over + 1) * (3 * over + 2);
        }
        return {Z, stiffness};
    }

    [[nodiscard]] ReducedProperties properties(double Z) const {
        const double d2 = d_ * d_;
        const double g = fluid_.gamma * d2;
        const double lost = -std::expm1(-g);
        const double tail = ((fluid_.beta + 1) * lost - g * (1 - lost)) / (2 * fluid_.gamma);
        // The residual Helmholtz energy and its derivative by ln d, as functions of ln T.
        Jet<1> a = d_ * B_ + d2 / 2 * C_ + d2 * d2 * d_ / 5 * D_ + tail * E_;
        Jet<1> a_d = d_ * B_ + d2 * C_ + d2 * d2 * d_ * D_ + d2 * (fluid_.beta + g) * (1 - lost) * E_;
        if (continued()) {
            const Jet<1> ratio = liquid_ ? 1 / d_ * wall_ : d_ / wall_;
            const Jet<1> over = -1 + ratio;
            a = a + wall_strength_ * over * over * over;
            a_d = a_d + (liquid_ ? -3 : 3) * wall_strength_ * over * over * ratio;
        }
        const double stiffness = isotherm(d_).second;
        const double heating = 1 + a_d.value + a_d.d[0];
        return {.Z = Z,
                .g = a.value + (Z - 1) - std::log(Z),
                .h = a_d.value - a.d[0],
                .cp = -(a.d[0] + a.dd[0][0]) - 1 + heating * heating / stiffness,
                .expansion = Z * heating / stiffness,
                .compression = Z * Z / stiffness};
    }

    const LeeKeslerFluid& fluid_;
    double Tr_;
    bool liquid_;
    Jet<1> B_, C_, D_, E_;  ///< as functions of ln T
    Jet<1> wall_;           ///< d*; zero above the critical temperature
    Jet<1> wall_strength_;
    double d_ = 0;
};

/// The same branch of both fluids.
class LeeKeslerBlend {
public:
    LeeKeslerBlend(double Tr, double omega, bool liquid)
        : simple_(simple_fluid, Tr, liquid),
          reference_(reference_fluid, Tr, liquid),
          Tr_(Tr),
          omega_(omega),
          liquid_(liquid) {}

    std::optional<LeeKeslerState> at_pressure(double Pr) {
        const auto simple = simple_.at_pressure(Pr);
        const auto reference = reference_.at_pressure(Pr);
        if (!simple || !reference) return std::nullopt;
        LeeKeslerState state{Pr, {}, {}};
        using R = ReducedProperties;
        for (const auto member : {&R::Z, &R::g, &R::h, &R::cp, &R::expansion, &R::compression}) {
            state.by_omega.*member = ((*reference).*member - (*simple).*member) / reference_omega;
            state.value.*member = (*simple).*member + omega_ * state.by_omega.*member;
        }
        if (!(state.value.Z > 0)) return std::nullopt;
        return state;
    }

    /// Whether the last state counts as a phase. The continuation is there to reach saturation, so
    /// one that is nothing else, and far from saturation, does not.
    [[nodiscard]] bool exists_at(double Pr) const {
        if (!simple_.continued() || !reference_.continued()) return true;
        constexpr double critical_blur = 1e-5;
        const double ln_saturation = 5.373 * (1 + omega_) * (1 - 1 / Tr_);  // Wilson's estimate
        return liquid_ ? std::log(Pr) > 1.5 * ln_saturation - critical_blur
                       : std::log(Pr) < 0.5 * ln_saturation + critical_blur;
    }

private:
    LeeKeslerBranch simple_, reference_;
    double Tr_, omega_;
    bool liquid_;
};

}  // namespace

std::optional<LeeKeslerState> lee_kesler_at_pressure(double Tr, double Pr, double omega, Root root) {
    if (!(Tr >= lowest_lee_kesler_Tr)) return std::nullopt;
    const auto on_branch = [&](bool liquid) -> std::optional<LeeKeslerState> {
        LeeKeslerBlend blend(Tr, omega, liquid);
        const auto state = blend.at_pressure(Pr);
        return state && blend.exists_at(Pr) ? state : std::nullopt;
    };
    if (Tr >= 1 || Pr > 1.001) return on_branch(true);
    const auto first = on_branch(root == Root::liquid);
    if (first && root != Root::lowest_gibbs) return first;
    const auto second = on_branch(root != Root::liquid);
    return !first || (second && second->value.g < first->value.g) ? second : first;
}

std::optional<LeeKeslerState> lee_kesler_at_density(double Tr, double d, double omega) {
    if (!(Tr >= lowest_lee_kesler_Tr)) return std::nullopt;
    const bool liquid = d > lee_kesler_critical_point(omega).rho;
    LeeKeslerBlend blend(Tr, omega, liquid);
    const auto error = [&](double Pr) {
        const auto state = blend.at_pressure(Pr);
        if (!state) return std::pair{unknown, unknown};
        const double Z = state->value.Z;
        return std::pair{Pr / (Tr * Z) - d, state->value.compression / (Tr * Z * Z)};
    };
    if (liquid && Tr < 1 && !(error(1e-12).first < 0)) return std::nullopt;
    const std::optional<double> Pr = solve_rising(error, std::min(d * Tr, Tr * Tr * Tr), 10);
    const auto state = Pr ? blend.at_pressure(*Pr) : std::nullopt;
    if (!state || !blend.exists_at(*Pr) || std::abs(*Pr / (Tr * state->value.Z * d) - 1) > 1e-4)
        return std::nullopt;
    return state;
}

Eos::Virials lee_kesler_virials(double Tr, double omega) {
    const Eos::Virials simple = LeeKeslerBranch(simple_fluid, Tr, false).pressure_virials();
    const Eos::Virials reference = LeeKeslerBranch(reference_fluid, Tr, false).pressure_virials();
    const double B = std::lerp(simple.B, reference.B, omega / reference_omega);
    return {B, std::lerp(simple.C, reference.C, omega / reference_omega) + B * B};
}

CriticalPoint lee_kesler_critical_point(double omega) {
    const CriticalPoint& simple = simple_fluid.critical;
    const CriticalPoint& reference = reference_fluid.critical;
    const double w = omega / reference_omega;
    // The simple fluid's comes first, and the reference fluid's vapour pressure has this slope there.
    constexpr double reference_slope = 8.6;
    const double reference_P = reference.P + reference_slope * (simple.T - reference.T);
    return {simple.T, std::lerp(simple.P, reference_P, w),
            1 / std::lerp(1 / simple.rho, 1 / reference.rho, w)};
}

}  // namespace isenthalp::thermo
