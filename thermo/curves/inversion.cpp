#include "thermo/curves/inversion.hpp"

#include <algorithm>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>

#include "thermo/flash/saturation.hpp"
#include "thermo/models/common/scope.hpp"
#include "thermo/numerics/function_ref.hpp"

namespace isenthalp::thermo {
namespace {

/// Of one point's temperature to the next one's.
constexpr double inversion_spacing = 1.02;
/// In T over the pseudo-critical temperature: the curve is followed down to the first, and has a cold end
/// only if it got below the second.
constexpr double coldest_inversion = 0.2;
constexpr double warmest_cold_end = 2;
/// Over the pseudo-critical pressure: what stands for zero, and the lowest guess of a point's pressure.
constexpr double vanishing_pressure = 1e-7;
constexpr double lowest_inversion_guess = 0.1;
/// In T (dv/dT) / v - 1. A change of sign that leaves more than this is a jump between roots.
constexpr double cooling_tolerance = 1e-6;

/// A search for a change of sign, which multiplies x by `factor` at most `steps` times.
struct Stride {
    double factor;
    int steps;
};
constexpr Stride up_in_T{1.1, 60};
constexpr Stride up_in_P{1.2, 40};
constexpr Stride down_in_P{0.7, 30};

/// The first root of f that the stride passes, from x on.
std::optional<double> first_root(FunctionRef<double(double)> f, double x, Stride stride) {
    auto [factor, steps] = stride;
    for (double here = f(x); steps > 0 && std::isfinite(here); --steps) {
        const double next = f(x * factor);
        if (std::isfinite(next) && (here > 0) != (next > 0)) {
            std::uintmax_t iterations = 100;
            const auto [low, high] = boost::math::tools::toms748_solve(
                f, std::min(x, x * factor), std::max(x, x * factor), factor > 1 ? here : next,
                factor > 1 ? next : here, boost::math::tools::eps_tolerance<double>(44), iterations);
            return (low + high) / 2;
        }
        x *= factor;
        here = next;
    }
    return std::nullopt;
}

class InversionTracer {
public:
    explicit InversionTracer(Workspace& work)
        : work_(work),
          package_(work.fluid.package()),
          Tc_(dot(work.z, package_.Tc)),
          Pc_(dot(work.z, package_.Pc)) {}

    Outcome trace(Curve& curve, Warnings& warnings) {
        // At zero pressure the enthalpy departure goes as P (B - T dB/dT).
        const auto cooling = [&](double T) {
            return evaluate(T, zero_pressure(), Root::vapour) ? -feed().h_dep : unknown;
        };
        const std::optional<double> hottest =
            cooling(Tc_) > 0 ? first_root(cooling, Tc_, up_in_T) : std::nullopt;
        if (!hottest) {
            return Failure{Failure::Kind::unavailable,
                           {"under this model the Joule-Thomson coefficient never changes sign, so there is "
                            "no inversion curve"}};
        }
        curve = {{CurvePoint::Kind::inversion, *hottest, 0, 0}};
        follow(curve, warnings);
        add_nose(curve);
        curve.push_back({CurvePoint::Kind::max_inversion_temperature, *hottest, 0, 0});
        const auto second_virial = [&](double T) { return work_.fluid.eos_at(T).virials(work_.z).B; };
        if (const auto boyle = first_root(second_virial, Tc_, up_in_T)) {
            curve.push_back({CurvePoint::Kind::boyle, *boyle, 0, 0});
        }
        return {};
    }

private:
    [[nodiscard]] double zero_pressure() const { return vanishing_pressure * Pc_; }
    Portion& feed() { return work_.state[0]; }

    bool evaluate(double T, double P, Root root, Need need = need_thermal) {
        return work_.fluid.evaluate(T, P, need, work_.start(T, P, root));
    }

    /// T (dv/dT) / v - 1 of the densest root, which has the sign of the Joule-Thomson coefficient.
    double sign_of_cooling(double T, double P) {
        return evaluate(T, P, Root::liquid) ? T * feed().dP_dT / (feed().rho * feed().dP_drho) - 1 : unknown;
    }

    std::optional<double> inversion_pressure(double T, double guess) {
        const auto f = [&](double P) { return sign_of_cooling(T, P); };
        return f(guess) > 0 ? first_root(f, guess, up_in_P) : first_root(f, guess, down_in_P);
    }

    void follow(Curve& curve, Warnings& warnings) {
        for (double T = curve.back().T / inversion_spacing; T > coldest_inversion * Tc_;
             T /= inversion_spacing) {
            const std::optional<double> P =
                inversion_pressure(T, std::max(curve.back().P, lowest_inversion_guess * Pc_));
            if (!P || !evaluate(T, *P, Root::liquid)) break;
            if (!package_.model().condenses() && is_out_of_range()) break;
            review_point(package_, work_.state, warnings);
            curve.push_back(point_at(CurvePoint::Kind::inversion, T, *P));
        }
        const CurvePoint last = curve.back();
        const auto liquid_cooling = [&](double T) { return sign_of_cooling(T, zero_pressure()); };
        const auto coldest = last.T < warmest_cold_end * Tc_
                                 ? first_root(liquid_cooling, last.T, {1 / inversion_spacing, 2})
                                 : std::nullopt;
        if (coldest && std::abs(liquid_cooling(*coldest)) < cooling_tolerance) {
            curve.push_back({CurvePoint::Kind::inversion, *coldest, 0, feed().rho, unknown, false});
        } else if (last.stable) {
            warnings.add(Warning::Kind::range,
                         {"the inversion curve leaves the model's range at {1:.5g} K and {2:.4g} bar", "",
                          last.T, last.P / 1e5});
        }
    }

    bool is_out_of_range() {
        Warnings own;
        review_point(package_, work_.state, own);
        return std::ranges::any_of(own.all(),
                                   [](const Warning& w) { return w.kind == Warning::Kind::range; });
    }

    CurvePoint point_at(CurvePoint::Kind kind, double T, double P) {
        CurvePoint point{kind, T, P};
        if (!evaluate(T, P, Root::liquid, need_everything)) return point;
        point.rho = feed().rho;
        if (work_.pure) {
            point.stable = !saturate(work_, {Variable::temperature, T}) || P >= work_.state.P;
        } else if (package_.model().condenses()) {
            point.stable = work_.stability.find_incipient_phase(work_.fluid, work_.state) == nullptr;
        }
        return point;
    }

    void add_nose(Curve& curve) {
        const auto top = std::ranges::max_element(curve, {}, &CurvePoint::P);
        if (top == curve.begin() || top + 1 == curve.end()) return;
        const auto depth = [&](double T) { return -inversion_pressure(T, top->P).value_or(0); };
        std::uintmax_t iterations = 100;
        const auto [T, minus_P] =
            boost::math::tools::brent_find_minima(depth, top[1].T, top[-1].T, 26, iterations);
        curve.push_back(point_at(CurvePoint::Kind::max_inversion_pressure, T, -minus_P));
    }

    Workspace& work_;
    const Package& package_;
    double Tc_, Pc_;  ///< by Kay's rule
};

}  // namespace

Outcome trace_inversion(Workspace& work, Curve& curve, Warnings& warnings) {
    return InversionTracer(work).trace(curve, warnings);
}

Curve miller_inversion(const Package& package, const Vector& z) {
    constexpr double a = 24.21;
    constexpr double b = 18.54;
    constexpr double c = 0.825;
    const auto [Tc, Pc] = kay_constants(package.compounds(), z);
    const auto Pr = [](double Tr) { return a - b / Tr - c * Tr * Tr; };
    const double nose = std::cbrt(b / (2 * c));
    const double hottest = first_root(Pr, nose, {4, 1}).value();
    const double coldest = first_root(Pr, nose, {0.25, 1}).value();

    Curve curve{{CurvePoint::Kind::inversion, hottest * Tc, 0}};
    for (double Tr = hottest / inversion_spacing; Tr > coldest; Tr /= inversion_spacing) {
        curve.push_back({CurvePoint::Kind::inversion, Tr * Tc, Pr(Tr) * Pc});
    }
    curve.push_back({CurvePoint::Kind::inversion, coldest * Tc, 0});
    curve.push_back({CurvePoint::Kind::max_inversion_pressure, nose * Tc, Pr(nose) * Pc});
    curve.push_back({CurvePoint::Kind::max_inversion_temperature, hottest * Tc, 0});
    return curve;
}

}  // namespace isenthalp::thermo
