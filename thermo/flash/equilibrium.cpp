#include "thermo/flash/equilibrium.hpp"

#include "thermo/flash/labels.hpp"
#include "thermo/flash/mass_balance.hpp"
#include "thermo/numerics/elementary.hpp"

namespace isenthalp::thermo {
namespace {

constexpr int max_admissions = 9;
/// In tangent-plane distance.
constexpr double faintest_phase = 1e-9;
/// Substitution is cheaper than Newton's method, and safer far from the answer.
constexpr int opening_substitutions = 1;

/// One step of successive substitution on two phases. False if it would leave only one.
bool substitute(Workspace& work) {
    State& state = work.state;
    if (!work.fluid.evaluate(need_fugacities, state)) return false;
    vectorised([&] {
        ISH_SIMD
        for (std::size_t i = 0; i < padded(work.K.size()); ++i) {
            work.K[i] = inline_exp_in_range(held_within(300, state[1].ln_phi[i] - state[0].ln_phi[i]));
        }
    });
    const double beta = rachford_rice(work.z, work.K, state[0].amount);
    if (!(beta > 0 && beta < 1)) return false;
    divide(work.z, work.K, beta, state[0], state[1]);
    close_mass_balance(work.z, state);
    return true;
}

/// Adds a trial phase to `work.state`, in `caution` times the amount that its K-values suggest.
void add_phase(Workspace& work, const TrialPhase& trial, double caution) {
    State& state = work.state;
    Vector& K = work.K;  // against all the other phases together
    const Vector& W = caution < 1 ? trial.x : trial.W;
    const double scale = caution < 1 ? inline_exp(-trial.distance) : 1;
    for (std::size_t i = 0; i < K.size(); ++i) {
        K[i] = work.z[i] > 0 ? lesser(1e130, greater(1e-130, scale * W[i] / work.z[i])) : 1;
    }
    // A phase that is rich in a trace runs out of it, and is then no longer the one that was tested.
    const double most = caution < 1 ? std::min(0.99, 300 / *std::max_element(K.begin(), K.end())) : 0.99;
    const double beta = caution * std::min(std::max(rachford_rice(work.z, K, 0.5), 1e-30), most);
    Portion& added = state.add(work.z, beta, trial.root);
    for (std::size_t i = 0; i < K.size(); ++i) {
        const double dilution = 1 / (1 - beta + beta * K[i]);
        added.x[i] *= K[i];
        for (Portion& phase : state) phase.x[i] *= dilution;
    }
    for (std::size_t k = 0; k + 1 < state.size(); ++k) state[k].amount *= 1 - beta;
    close_mass_balance(work.z, state);
}

bool has_new_phase(const State& state, const State& before) {
    const auto is_new = [&](const Portion& phase) {
        return std::none_of(before.begin(), before.end(),
                            [&](const Portion& old) { return alike(old, phase, 1e-3); });
    };
    return state.size() > before.size() || std::any_of(state.begin(), state.end(), is_new);
}

/// Brings a trial phase into the state. The first attempt is bold; each later one starts with less
/// of the phase, and just as it was tested, so that in the end it starts downhill and cannot fall back to
/// where it was.
bool admit(Workspace& work, const TrialPhase& trial, Constraint constraint) {
    State& state = work.state;
    const double merit = work.split.merit(constraint, state);
    const double noise = 1e-12 * (1 + std::abs(merit));
    work.before.copy_outline(state);
    for (const double caution : {1.0, 0.5, 0.1, 1e-3, 1e-6}) {
        add_phase(work, trial, caution);
        for (int step = 0; step < opening_substitutions && caution == 1 && state.size() == 2; ++step) {
            if (constraint.fixes_energy() || !substitute(work)) break;
        }
        if (work.split.converge(constraint, state)) {
            const double gain = merit - work.split.last_merit();
            // A phase may be too small to show in the merit.
            if (gain > noise || (gain > -noise && has_new_phase(state, work.before))) return true;
        }
        state.copy_outline(work.before);
    }
    return false;
}

/// Of the states that `count` of the phases in `work.before` converge to, leaves the best that the
/// rules allow in `work.state`. False if there is none.
bool choose_phases(Workspace& work, Constraint constraint, std::size_t count) {
    State& state = work.state;
    double best_merit = infinity;
    for (unsigned kept = 1; kept < 1U << work.before.size(); ++kept) {
        if (static_cast<std::size_t>(std::popcount(kept)) != count) continue;
        state.copy_outline(work.before);
        for (std::size_t k = state.size(); k-- > 0;) {
            if ((kept >> k & 1U) == 0) state.remove(k);
        }
        close_mass_balance(work.z, state);
        if (!work.split.converge(constraint, state)) continue;
        assign_labels(work.fluid, state);
        if (!is_allowed(work.rules, state) || !(work.split.last_merit() < best_merit)) continue;
        best_merit = work.split.last_merit();
        work.best.copy_outline(state);
    }
    if (best_merit < infinity) state.copy_outline(work.best);
    return best_merit < infinity;
}

/// Replaces a state that the rules exclude by the best one that some of its phases can form.
bool obey_rules(Workspace& work, Constraint constraint) {
    assign_labels(work.fluid, work.state);
    if (work.state.size() == 1 || is_allowed(work.rules, work.state)) return true;
    work.phase_excluded = true;
    work.before.copy_outline(work.state);
    for (std::size_t count = std::min(work.before.size() - 1, work.rules.max_phases); count > 0; --count) {
        if (choose_phases(work, constraint, count)) return true;
    }
    return false;
}

}  // namespace

bool settle(Workspace& work, Constraint constraint) {
    double least_error = 0;
    bool converged = true;  // `work.split` last worked on this state
    for (int admissions = 0; admissions < max_admissions; ++admissions) {
        if (work.state.size() == max_portions) return obey_rules(work, constraint);

        const double error = converged && work.state.size() > 1 ? work.split.last_fugacity_error() : 0;
        const TrialPhase* trial =
            work.stability.find_incipient_phase(work.fluid, work.state, std::max(error, least_error));
        if (trial == nullptr) return obey_rules(work, constraint);
        converged = admit(work, *trial, constraint);
        if (converged) continue;
        // A phase may be so faint that rounding decides whether it is there. It must not hide another.
        if (trial->distance > -faintest_phase) {
            least_error = faintest_phase;
            continue;
        }
        // A fourth would have had to go again, so its failure to converge changes little.
        work.phase_excluded = work.state.size() == max_fluid_phases;
        return work.phase_excluded && obey_rules(work, constraint);
    }
    return false;
}

bool settle_from(Workspace& work, const State& guess, Constraint constraint) {
    work.state.clear();
    for (const Portion& phase : guess) {
        if (phase.amount > 0 && phase.label != Label::solid)
            work.state.add(phase.x, phase.amount, phase.root);
    }
    if (work.state.size() < 2) return false;
    close_mass_balance(work.z, work.state);
    return work.split.converge(constraint, work.state) && settle(work, constraint);
}

bool is_allowed(const PhaseRules& rules, const State& state) {
    const unsigned labels = state.labels();
    return state.size() <= rules.max_phases && (labels & ~rules.allowed & ~liquid_labels) == 0 &&
           std::popcount(labels & liquid_labels) <= std::popcount(rules.allowed & liquid_labels);
}

}  // namespace isenthalp::thermo
