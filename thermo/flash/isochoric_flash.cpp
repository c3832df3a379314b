#include "thermo/flash/isochoric_flash.hpp"

#include "thermo/flash/isobaric_flash.hpp"
#include "thermo/flash/labels.hpp"
#include "thermo/flash/scan.hpp"
#include "thermo/flash/search.hpp"

namespace isenthalp::thermo {
namespace {

constexpr int max_isochoric_steps = 30;

/// The pressure of the feed as one phase at u and v, if it has one. Newton's method comes from the warm
/// side, since a model's Cv may turn negative in a cold liquid and give it a second, false state.
std::optional<double> homogeneous_pressure(Workspace& work, double u, double v) {
    Fluid& fluid = work.fluid;
    double T = 1.2 * dot(work.z, fluid.package().Tc);
    Portion& feed = work.start(T, unknown, Root::lowest_gibbs);
    for (int steps = 0; steps < max_isochoric_steps; ++steps) {
        if (!fluid.evaluate_at_density(T, 1 / v, need_thermal, feed)) break;
        if (!(feed.P > 0 && feed.dP_drho > 0 && fluid.cv(feed) > 0)) break;
        const double step = (u + feed.P * v - fluid.enthalpy(feed)) / fluid.cv(feed);
        if (std::abs(step) < 1e-13 * T) return feed.P;
        T = std::clamp(T + std::max(step, -0.2 * T), lowest_temperature, highest_temperature);
    }
    return std::nullopt;
}

}  // namespace

Outcome tv_flash(Workspace& work, double T, double v) {
    Portion& feed = work.start(T, unknown, Root::lowest_gibbs);
    const bool exists = work.fluid.evaluate_at_density(T, 1 / v, need_volume, feed);
    if (work.rules.homogeneous() || !work.fluid.package().model().condenses()) {
        if (!exists) {
            return Failure{Failure::Kind::no_solution,
                           {"the model has no fluid as dense as {1:.6g} mol/m3", "", 1 / v}};
        }
        work.state.P = feed.P;
        assign_labels(work.fluid, work.state);
        return {};
    }
    // If the fluid stays whole, the search ends at its first point.
    const double P = exists && feed.P > 0 ? feed.P : std::min(gas_constant * T / v, 1e6);
    return search_pressure(work, T, {Variable::volume, v}, P);
}

/// Volume rises with T, except in cold water and in a model's supercooled liquid. There the search may
/// step over its minimum.
Outcome pv_flash(Workspace& work, double P, double v, Solution solution) {
    const Specification target{Variable::volume, v};
    const Specification given{Variable::pressure, P};
    if (solution == Solution::retrograde) return scan(work, given, target, solution, 4, [] { return true; });
    const double T = std::max(P * v / gas_constant, dot(work.z, work.fluid.package().Tc));
    return scan_if_failed(work, search_temperature(work, P, target, T), given, target, 4);
}

/// At a given u, the volume of the state with h = u + P v falls through v just once as P rises.
Outcome uv_flash(Workspace& work, double u, double v, const State* guess) {
    const auto flash = [&](double ln_P, const State* nearby) {
        const double P = std::exp(ln_P);
        return isobaric_flash(work, P, {Variable::enthalpy, u + P * v}, nearby != nullptr ? nearby : guess);
    };
    // If the fluid stays whole, the search ends at its first point.
    const bool split = guess != nullptr && guess->size() > 1;
    const double P =
        split
            ? guess->P
            : homogeneous_pressure(work, u, v).value_or(std::min(gas_constant * datum_temperature / v, 1e7));
    return Search(work, work.outer, {Variable::volume, v}, flash).solve_for_pressure(P);
}

}  // namespace isenthalp::thermo
