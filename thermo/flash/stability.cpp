#include "thermo/flash/stability.hpp"

namespace isenthalp::thermo {
namespace {

/// Rounding errs by less than this in a distance.
constexpr double distance_noise = 2e-12;
/// A trial that is no deeper than this is converged before it is used, or its split might not be.
constexpr double shallow_distance = 1e-5;
/// A compound less active than this cannot dominate a new phase.
constexpr double least_activity = 0.1;
/// Nor can it as a liquid, this far above its critical temperature.
constexpr double warmest_liquid = 1.3;

/// Of the pseudo-critical pressure. Above it an isotherm has one root.
constexpr double highest_loop = 1.2;

/// An ideal gas, an ideal liquid, each phase on its other root, and a point between each two phases.
/// That point is nearer the lighter, so that it does not linger on the ridge between them.
TrialStarts general_starts(const Fluid& fluid, const State& state) {
    TrialStarts starts{.count = 2};
    starts.liquid[1] = starts.ideal_solution[1] = 1;
    for (std::size_t k = 0; k < state.size(); ++k) {
        if (state.P < highest_loop * dot(state[k].x, fluid.package().Pc)) {
            starts.liquid[starts.count] = state[k].root == Root::vapour ? 1 : 0;
            starts.phase[k][starts.count++] = 1;
        }
        for (std::size_t m = 0; m < k; ++m) {
            const double share =
                fluid.reduced_density(state[k]) < fluid.reduced_density(state[m]) ? 0.7 : 0.3;
            starts.liquid[starts.count] = 1;
            starts.phase[k][starts.count] = share;
            starts.phase[m][starts.count++] = 1 - share;
        }
    }
    static_assert(2 + max_fluid_phases * (max_fluid_phases + 1) / 2 <= lanes);
    return starts;
}

}  // namespace

StabilityTest::StabilityTest(std::size_t compounds)
    : plane_(compounds), activity_(compounds), bundle_(compounds), newton_(compounds), trial_(compounds) {}

const TrialPhase* StabilityTest::find_incipient_phase(Fluid& fluid, const State& state,
                                                      double fugacity_error) {
    plane_.margin = distance_noise + 2 * fugacity_error;
    vectorised([&] { set_plane(fluid.package(), state); });
    TrialStarts starts = general_starts(fluid, state);
    for (std::size_t i = 0; i < fluid.size(); ++i) {
        if (activity_[i] < least_activity || state.T > warmest_liquid * fluid.package().Tc[i]) continue;
        if (starts.count == lanes) {
            if (proves_instability(fluid, state, starts)) return &trial_;
            starts = {};
        }
        starts.liquid[starts.count] = 1;
        starts.pure[starts.count++] = static_cast<double>(i + 1);
    }
    return proves_instability(fluid, state, starts) ? &trial_ : nullptr;
}

void StabilityTest::set_plane(const Package& package, const State& state) {
    const std::size_t width = padded(package.size());
    ISH_SIMD for (std::size_t i = 0; i < width; ++i) plane_.x[i] = -1;
    for (const Portion& phase : state) {
        ISH_SIMD for (std::size_t i = 0; i < width; ++i) {
            const double x = phase.x[i];
            const double ln_phi = phase.ln_phi[i];
            const double known = plane_.ln_phi[i];
            plane_.ln_phi[i] = x > plane_.x[i] ? ln_phi : known;
            plane_.x[i] = greater(x, plane_.x[i]);
        }
    }
    // Far below the critical point Wilson's line overstates a vapour pressure by orders of magnitude,
    // and would hide a heavy trace that is about to drop out. Riedel's form bends down as it should.
    const double ln_P = inline_log(state.P);
    const double ln_T = inline_log(state.T);
    const double per_T = 1 / state.T;
    const double compression =
        0.28 / gas_constant * state.P * per_T;  // Poynting's, with a dense liquid's v / Vc
    ISH_SIMD for (std::size_t i = 0; i < width; ++i) {
        const double wilson = package.wilson_a[i] - package.wilson_b[i] * per_T;
        const double riedel = package.riedel_a[i] - package.riedel_b[i] * per_T - package.riedel_c[i] * ln_T;
        plane_.ln_phi_liquid[i] = lesser(wilson, riedel) + package.Vc[i] * compression - ln_P;
        activity_[i] = plane_.x[i] * inline_exp(plane_.ln_phi[i] - plane_.ln_phi_liquid[i]);
    }
}

bool StabilityTest::proves_instability(Fluid& fluid, const State& state, const TrialStarts& starts) {
    if (const auto lane = bundle_.descend(fluid.eos_at(state.T), state, plane_, starts, trial_)) {
        if (trial_.distance < -shallow_distance) return true;
        if (newton_.minimise(fluid, state, plane_, bundle_, *lane, trial_)) return true;
    }
    for (std::size_t lane = 0; lane < starts.count; ++lane) {
        if (bundle_.undecided(lane) && newton_.minimise(fluid, state, plane_, bundle_, lane, trial_))
            return true;
    }
    return false;
}

}  // namespace isenthalp::thermo
