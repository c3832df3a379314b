#include "thermo/stability/stability.hpp"

#include <algorithm>

namespace isenthalp::thermo {
namespace {

/// Rounding errs by less than this in a distance.
constexpr double distance_noise = 2e-12;
/// A trial that is no deeper than this is converged before it is used, or its split might not be.
constexpr double shallow_distance = 1e-5;
/// A compound less active than the first should not be able to dominate a new phase. A polar one,
/// whose vapour pressure a model is apt to miss, gets the benefit of the doubt.
constexpr double least_activity = 0.1;
constexpr double doubtful_activity = 0.005;
/// Nor can it as a liquid, this far above its critical temperature.
constexpr double warmest_liquid = 1.3;
/// Polar compounds less active than this, together, are too small a share of the ideal liquid to mislead it.
constexpr double least_polar_activity = 0.02;
/// In reduced density. A liquid as light as this is near its critical point, and may yet condense.
constexpr double light_liquid = 1.5;
/// In (dP / drho) / (R T). A gas that is softer than this is near its critical point.
constexpr double soft_gas = 0.35;

/// In reduced density, and in mole fraction. Such liquids are apt to split in two.
constexpr double cold_liquid = 3;
constexpr double polar_liquid = 0.05;

/// Where a rugged model is searched for hollows: in reduced density, mole fraction and T / Tc.
constexpr double thinnest_solvent = 0.2;
constexpr double least_solute = 0.005;
constexpr double warmest_solute = 1.5;

/// In u: enough to leave a compound alone in its phase.
constexpr double pure_enrichment = 150;
/// Of the pseudo-critical pressure. Above it an isotherm has one root.
constexpr double highest_loop = 1.2;

/// An ideal gas and an ideal liquid. Then for each phase its other root, and a liquid a third of the
/// way to the opposite of those two, which finds a split near a critical point (Li and Firoozabadi,
/// SPE J. 17, 2012).
void set_general_starts(const Fluid& fluid, const State& state, TrialStarts& starts) {
    static_assert(2 + 2 * max_fluid_phases <= lanes);
    starts.reset(2);
    starts.liquid[1] = starts.ideal_solution[1] = 1;
    for (std::size_t k = 0; k < state.size(); ++k) {
        const bool vapour = state[k].root == Root::vapour;
        if (state.P < highest_loop * dot(state[k].x, fluid.package().Pc)) {
            starts.liquid[starts.count] = vapour ? 1 : 0;
            starts.phase[k][starts.count++] = 1;
        }
        starts.liquid[starts.count] = 1;
        starts.ideal_solution[starts.count] = vapour ? 1.0 / 3 : 0;
        starts.phase[k][starts.count++] = 2.0 / 3;
    }
    // The ideal liquid may leap over a light one.
    if (state.size() == 1 && fluid.reduced_density(state[0]) < light_liquid) {
        const double share = state[0].root == Root::vapour ? 2.0 / 3 : 1.0 / 3;
        starts.liquid[starts.count] = 1;
        starts.ideal_solution[starts.count] = share;
        starts.phase[0][starts.count++] = 1 - share;
    }
}

/// Returns its lane.
std::size_t add_enriched_liquid(std::size_t compound, double enrichment, TrialStarts& starts) {
    starts.liquid[starts.count] = 1;
    starts.compound[starts.count] = static_cast<double>(compound);
    starts.enrichment[starts.count] = enrichment;
    return starts.count++;
}

void add_pure_liquid(std::size_t compound, TrialStarts& starts) {
    starts.ideal_solution[add_enriched_liquid(compound, pure_enrichment, starts)] = 1;
}

}  // namespace

StabilityTest::StabilityTest(std::size_t compounds)
    : plane_(compounds),
      activity_(compounds),
      drying_(compounds),
      squeezing_(max_fluid_phases, Vector(compounds)),
      squeezed_(compounds),
      valley_(compounds),
      bundle_(compounds),
      newton_(compounds),
      trial_(compounds) {}

const TrialPhase* StabilityTest::find_incipient_phase(Fluid& fluid, State& state, double fugacity_error) {
    blind_ = false;
    plane_.margin = distance_noise + 2 * fugacity_error;
    for (Portion& phase : state) {
        if (!phase.known.composition) fluid.complete(need_everything, phase);
    }
    vectorised([&] {
        set_plane(fluid.package(), state);
        set_general_starts(fluid, state, starts_);
    });
    const bool unstable = try_from_afar(fluid, state) || try_valleys(fluid, state) ||
                          (fluid.package().model().is_rugged() && try_hollows(fluid, state));
    return unstable ? &trial_ : nullptr;
}

/// Adds to the general starts: each compound that is active enough to dominate a liquid, a dry
/// liquid, and a squeezed gas.
bool StabilityTest::try_from_afar(Fluid& fluid, const State& state) {
    const Package& package = fluid.package();
    if (dot(activity_, package.polar) > least_polar_activity) {
        if (try_starts_if_full(fluid, state)) return true;
        add_dry_liquid(package);
    }
    for (std::size_t k = 0; k < state.size(); ++k) {
        if (state[k].root != Root::vapour || state[k].dP_drho > soft_gas * gas_constant * state.T) continue;
        if (try_starts_if_full(fluid, state)) return true;
        add_squeezed_gas(fluid, state, k);
    }
    const auto is_active = [&](std::size_t i) {
        return activity_[i] >= (package.polar[i] != 0 ? doubtful_activity : least_activity);
    };
    const Portion* liquid = std::find_if(state.begin(), state.end(),
                                         [](const Portion& phase) { return phase.root == Root::liquid; });
    for (std::size_t i = 0; i < package.size(); ++i) {
        if (!is_active(i)) continue;
        if (try_starts_if_full(fluid, state)) return true;
        add_pure_liquid(i, starts_);
        // A polar compound may also split a liquid in the middle.
        if (liquid == state.end() || liquid->x[i] > 0.5 || package.polar[i] == 0) continue;
        if (try_starts_if_full(fluid, state)) return true;
        starts_.phase[liquid - state.begin()][add_enriched_liquid(i, -inline_log(liquid->x[i]), starts_)] = 1;
    }
    // Lanes that are left over go to the doubtful.
    for (std::size_t i = package.size(); i-- > 0 && starts_.count < lanes;) {
        if (!is_active(i) && activity_[i] > doubtful_activity) add_pure_liquid(i, starts_);
    }
    return try_starts(fluid, state);
}

/// Water may take over the ideal liquid, and lead it away from a liquid of the other compounds.
void StabilityTest::add_dry_liquid(const Package& package) {
    for (std::size_t i = 0; i < package.size(); ++i) drying_[i] = -pure_enrichment * package.polar[i];
    starts_.liquid[starts_.count] = starts_.ideal_solution[starts_.count] = 1;
    starts_.shift[starts_.count++] = &drying_;
}

/// Near a critical point few compositions have a liquid root at all. The gas, squeezed to the density
/// that its liquid should have by the rectilinear diameter, points to them.
void StabilityTest::add_squeezed_gas(Fluid& fluid, const State& state, std::size_t k) {
    const Portion& gas = state[k];
    const double reduced = fluid.reduced_density(gas);
    const double rho = gas.rho / reduced * (1.1 + 1.1 * (1 - reduced));
    squeezed_.x = gas.x;
    if (!fluid.eos_at(state.T).at_density(rho, need_fugacities, squeezed_) || !(squeezed_.P > 0)) return;
    for (std::size_t i = 0; i < gas.x.size(); ++i) squeezing_[k][i] = gas.ln_phi[i] - squeezed_.ln_phi[i];
    starts_.liquid[starts_.count] = starts_.phase[k][starts_.count] = 1;
    starts_.shift[starts_.count++] = &squeezing_[k];
}

/// Points on both sides of each phase that is near a critical point.
bool StabilityTest::try_valleys(Fluid& fluid, const State& state) {
    for (std::size_t k = 0; k < state.size(); ++k) {
        const bool unmixes =
            state[k].root == Root::liquid && (fluid.reduced_density(state[k]) > cold_liquid ||
                                              dot(state[k].x, fluid.package().polar) > polar_liquid);
        if (!valley_.find(state[k], unmixes)) continue;
        starts_.reset(lanes);
        starts_.valley = &valley_;
        starts_.phase[k].fill(1);
        starts_.liquid.fill((state[k].root == Root::liquid) != valley_.boils() ? 1 : 0);
        if (try_starts(fluid, state)) return true;
    }
    return false;
}

/// Liquids between each two phases, and each phase half filled with a compound that might condense.
bool StabilityTest::try_hollows(Fluid& fluid, const State& state) {
    starts_.reset(0);
    for (std::size_t k = 0; k < state.size(); ++k) {
        for (std::size_t other = 0; other < k; ++other) {
            for (const double share : {0.25, 0.5, 0.75}) {
                if (try_starts_if_full(fluid, state)) return true;
                starts_.liquid[starts_.count] = 1;
                starts_.phase[k][starts_.count] = share;
                starts_.phase[other][starts_.count++] = 1 - share;
            }
        }
        if (fluid.reduced_density(state[k]) < thinnest_solvent) continue;
        for (std::size_t i = 0; i < activity_.size(); ++i) {
            const double x = state[k].x[i];
            if (!(x > least_solute && fluid.package().Tc[i] * warmest_solute > state.T)) continue;
            if (try_starts_if_full(fluid, state)) return true;
            starts_.phase[k][add_enriched_liquid(i, greater(2.0, -inline_log(x)), starts_)] = 1;
        }
    }
    return starts_.count > 0 && try_starts(fluid, state);
}

void StabilityTest::set_plane(const Package& package, const State& state) {
    const std::size_t width = padded(package.size());
    ISH_SIMD
    for (std::size_t i = 0; i < width; ++i) plane_.x[i] = -1;
    for (const Portion& phase : state) {
        ISH_SIMD
        for (std::size_t i = 0; i < width; ++i) {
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
    const double doubt_slope = package.model().vapour_pressure_doubt();

    const double compression =
        0.28 / gas_constant * state.P * per_T;  // Poynting's, with a dense liquid's v / Vc
    ISH_SIMD
    for (std::size_t i = 0; i < width; ++i) {
        const double wilson = package.wilson_a[i] - package.wilson_b[i] * per_T;
        const double riedel = package.riedel_a[i] - package.riedel_b[i] * per_T - package.riedel_c[i] * ln_T;
        plane_.ln_phi_liquid[i] = lesser(wilson, riedel) + package.Vc[i] * compression - ln_P;
        // Colder than 0.45 Tc, a model's own vapour pressure may be lower still.
        const double doubt = doubt_slope * greater(0.0, package.Tc[i] * per_T - 1 / 0.45);
        const double as_liquid = plane_.ln_phi_liquid[i] - doubt;
        // A gas is found from the ideal gas, unless it is pressed as dense as a liquid.
        const double as_gas = package.Vc[i] * compression > 0.28 ? 0.0 : 1e3;
        const double pure = package.Tc[i] * per_T * warmest_liquid > 1 ? as_liquid : as_gas;
        activity_[i] = plane_.x[i] * inline_exp_in_range(held_within(300, plane_.ln_phi[i] - pure));
    }
}

bool StabilityTest::try_starts(Fluid& fluid, const State& state) {
    if (const auto lane = bundle_.descend(fluid.eos_at(state.T), state, plane_, starts_, trial_)) {
        if (trial_.distance < -shallow_distance) return true;
        if (newton_.minimise(fluid, state, plane_, bundle_, *lane, trial_)) return true;
    }
    for (std::size_t lane = 0; lane < starts_.count; ++lane) {
        blind_ = blind_ || (starts_.ideal_solution[lane] == 1 && bundle_.lost(lane));
        if (bundle_.undecided(lane) && newton_.minimise(fluid, state, plane_, bundle_, lane, trial_))
            return true;
    }
    return false;
}

bool StabilityTest::try_starts_if_full(Fluid& fluid, const State& state) {
    if (starts_.count < lanes) return false;
    const bool unstable = try_starts(fluid, state);
    starts_.reset(0);
    return unstable;
}

}  // namespace isenthalp::thermo
