#include "thermo/flash/saturation.hpp"

#include <cmath>

#include "thermo/numerics/bracket.hpp"

namespace isenthalp::thermo {
namespace {

constexpr int max_saturation_steps = 120;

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

/// Newton's method on the difference in Gibbs energy. The unknown rises towards the liquid: it is
/// ln P at a given T, and 1 / T at a given P. Where only one root exists, its side tells the way.
bool iterate_saturation(Workspace& work, std::size_t compound, Specification given) {
    const Package& package = work.fluid.package();
    const bool by_P = given.variable == Variable::temperature;
    const double Tc = package.Tc[compound];
    const double ln_Pc = std::log(package.Pc[compound]);
    const double slope = package.wilson_b[compound];
    double unknown_value =
        by_P ? ln_Pc - slope * (1 / given.value - 1 / Tc) : 1 / Tc + (ln_Pc - std::log(given.value)) / slope;
    Bracket bracket = by_P ? Bracket(std::min(unknown_value - 100, 0.0), ln_Pc)
                           : Bracket(1 / Tc, 2 * unknown_value - 0.99 / Tc);

    State& state = work.state;
    Portion& vapour = state[0];
    Portion& liquid = state[1];
    for (int steps = 0; steps < max_saturation_steps && !bracket.exhausted(); ++steps) {
        state.T = by_P ? given.value : 1 / unknown_value;
        state.P = by_P ? std::exp(unknown_value) : given.value;
        vapour.root = Root::vapour;
        liquid.root = Root::liquid;
        if (!work.fluid.evaluate(need_thermal, state)) return false;
        if (liquid.rho < vapour.rho * (1 + 1e-6)) {
            unknown_value = bracket.next(unknown_value, liquid.root == Root::liquid ? 1 : -1, infinity);
            continue;
        }
        const double R = work.fluid.R();
        const double gap = (vapour.g_dep - liquid.g_dep) / (R * state.T);
        const double step = -gap / (by_P ? vapour.Z - liquid.Z : (vapour.h_dep - liquid.h_dep) / R);
        if (std::abs(step) < 1e-13 * (by_P ? 10 : unknown_value) || std::abs(gap) < 1e-15) return true;
        unknown_value = bracket.next(unknown_value, gap, step);
    }
    return liquid.rho > vapour.rho * (1 + 1e-6) && std::abs(vapour.g_dep - liquid.g_dep) < 1e-9 * state.T;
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
