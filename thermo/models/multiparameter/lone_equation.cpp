#include "thermo/models/multiparameter/lone_equation.hpp"

#include "thermo/models/common/density_search.hpp"

namespace isenthalp::thermo {

/// Newton's method on the slope and the curvature of the isotherm. Differences are good enough for its
/// Jacobian.
ReducedCriticalPoint find_critical_point(TermSum& sum, std::span<const double> weights) {
    const auto conditions = [&](double delta, double tau) {
        sum.set_isotherm(weights, tau);
        const Factor<double> a = sum.along_isotherm(delta);
        return std::array{1 + 2 * a.first + a.second, 2 * a.first + 4 * a.second + a.third};
    };
    constexpr double h = 1e-7;
    double delta = 1, tau = 1;
    for (int steps = 0; steps < 12; ++steps) {
        const auto [f, g] = conditions(delta, tau);
        const auto [f_d, g_d] = conditions(delta + h, tau);
        const auto [f_t, g_t] = conditions(delta, tau + h);
        const double scale = h / ((f_d - f) * (g_t - g) - (f_t - f) * (g_d - g));
        delta += scale * (g * (f_t - f) - f * (g_t - g));
        tau += scale * (f * (g_d - g) - g * (f_d - f));
    }
    sum.set_isotherm(weights, tau);
    return {delta, tau, 1 + sum.along_isotherm(delta).first};
}

std::optional<double> find_delta(const TermSum& sum, double target, Root root, double liquid) {
    const auto point = [&](double delta) {
        const Factor<double> a = sum.along_isotherm(delta);
        return IsothermPoint{delta, a.value, a.first, a.second};
    };
    return search_density(point, {1, liquid}, target, root, 0);
}

}  // namespace isenthalp::thermo
