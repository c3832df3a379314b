#include "thermo/flash/saturation.hpp"

#include <cmath>

#include "thermo/numerics/bracket.hpp"

namespace isenthalp::thermo {
namespace {

constexpr int max_saturation_steps = 120;
/// Two roots whose densities differ by less than this, relatively, are one.
constexpr double least_root_difference = 1e-6;
/// Newton's method ends at a step this short, in ln P or relatively in T, or at a gap this small.
constexpr double saturation_ln_P_tolerance = 1e-12;
constexpr double saturation_T_tolerance = 1e-13;
constexpr double gap_noise = 1e-15;
/// In J/(mol K): the difference in g / T that will do if the bracket closes first, as beside the critical
/// point.
constexpr double acceptable_gap = 1e-9;
/// How far the answer may lie beyond Wilson's estimate: in ln P, and in Tc / T beyond twice its distance from
/// Tc.
constexpr double ln_P_reach = 100;
constexpr double cold_reach = 0.01;

bool adopt(Workspace& work, const Saturation& known) {
    State& state = work.state;
    state.T = known.T;
    state.P = known.P;
    for (Portion& phase : state) {
        phase.T = known.T;
        phase.P = known.P;
        phase.rho = phase.root == Root::vapour ? known.rho_vapour : known.rho_liquid;
        work.fluid.complete(need_thermal, phase);
    }
    return std::isfinite(state[0].h_dep + state[1].h_dep);
}

/// The unknown rises towards the liquid: it is ln P at a given T, and 1 / T at a given P.
bool iterate_saturation(Workspace& work, std::size_t compound, Specification given) {
    const Package& package = work.fluid.package();
    const bool by_P = given.variable == Variable::temperature;
    const double Tc = package.Tc[compound];
    const double ln_Pc = std::log(package.Pc[compound]);
    const double slope = package.wilson_b[compound];
    double unknown_value =
        by_P ? ln_Pc - slope * (1 / given.value - 1 / Tc) : 1 / Tc + (ln_Pc - std::log(given.value)) / slope;
    Bracket bracket = by_P ? Bracket(std::min(unknown_value - ln_P_reach, 0.0), ln_Pc)
                           : Bracket(1 / Tc, 2 * unknown_value - (1 - cold_reach) / Tc);

    State& state = work.state;
    Portion& vapour = state[0];
    Portion& liquid = state[1];
    for (int steps = 0; steps < max_saturation_steps && !bracket.exhausted(); ++steps) {
        state.T = by_P ? given.value : 1 / unknown_value;
        state.P = by_P ? std::exp(unknown_value) : given.value;
        vapour.root = Root::vapour;
        liquid.root = Root::liquid;
        if (!work.fluid.evaluate(need_thermal, state)) return false;
        if (liquid.rho < vapour.rho * (1 + least_root_difference)) {
            unknown_value = bracket.next(unknown_value, liquid.root == Root::liquid ? 1 : -1, infinity);
            continue;
        }
        const double R = work.fluid.R();
        const double gap = (vapour.g_dep - liquid.g_dep) / (R * state.T);
        const double step = -gap / (by_P ? vapour.Z - liquid.Z : (vapour.h_dep - liquid.h_dep) / R);
        const double tolerance = by_P ? saturation_ln_P_tolerance : saturation_T_tolerance * unknown_value;
        if (std::abs(step) < tolerance || std::abs(gap) < gap_noise) return true;
        unknown_value = bracket.next(unknown_value, gap, step);
    }
    return liquid.rho > vapour.rho * (1 + least_root_difference) &&
           std::abs(vapour.g_dep - liquid.g_dep) < acceptable_gap * state.T;
}

}  // namespace

bool saturate(Workspace& work, Specification given) {
    const Package& package = work.fluid.package();
    const bool at_T = given.variable == Variable::temperature;
    if (!work.pure || !package.model().condenses() ||
        given.value >= (at_T ? package.Tc : package.Pc)[*work.pure]) {
        return false;
    }
    work.start(unknown, unknown, Root::vapour);
    work.state.add(work.z, 0, Root::liquid).label = Label::liquid;
    Eos& eos = work.fluid.eos();
    const std::optional<Saturation> known =
        at_T ? eos.saturation_at_T(given.value) : eos.saturation_at_P(given.value);
    return known ? adopt(work, *known) : iterate_saturation(work, *work.pure, given);
}

}  // namespace isenthalp::thermo
