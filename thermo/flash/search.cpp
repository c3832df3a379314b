#include "thermo/flash/search.hpp"

#include <algorithm>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include "thermo/flash/equilibrium.hpp"
#include "thermo/flash/isobaric_flash.hpp"
#include "thermo/flash/labels.hpp"
#include "thermo/flash/mass_balance.hpp"
#include "thermo/flash/tp_flash.hpp"

namespace isenthalp::thermo {
namespace {

constexpr int max_widenings = 80;
constexpr std::uintmax_t max_narrowings = 250;
constexpr double search_tolerance = 1e-13;
/// Two sides of a collapsed bracket may differ by the noise of their own flashes.
constexpr double joining_tolerance = 1e-3;
constexpr double joined_fugacity_tolerance = 1e-7;

const Failure no_state_has_it{Failure::Kind::no_solution,
                              {"no state of this fluid has the specified {0} within the model's reach"}};

const char* name_of(Variable variable) {
    switch (variable) {
        case Variable::enthalpy: return "enthalpy";
        case Variable::entropy: return "entropy";
        case Variable::volume: return "volume";
        default: return "vapour fraction";
    }
}

struct Probe {
    double at;    ///< ln T or ln P
    double miss;  ///< NaN where the flash failed
};

/// One search: a flash that depends on a number, and a target for its result.
class Search {
public:
    Search(Workspace& work, Straddle& sides, Specification target, FunctionRef<Outcome(double)> flash)
        : work_(work), sides_(sides), target_(target), flash_(flash) {}

    Probe probe(double at) {
        if (const Outcome failure = flash_(at)) {
            if (failure->kind == Failure::Kind::not_converged) trouble_ = failure;
            return {at, unknown};
        }
        double miss = excess(work_.fluid, work_.state, target_);
        if (target_.variable == Variable::vapour_fraction) {
            // The dew and bubble points are the ends of flat stretches, not crossings.
            const unsigned labels = work_.state.labels();
            if (labels == bit(Label::vapour)) miss = 1;
            if ((labels & bit(Label::vapour)) == 0) miss = -1;
        }
        (miss < 0 ? sides_.below : sides_.above).copy_outline(work_.state);
        (miss < 0 ? excluded_below_ : excluded_above_) = work_.phase_excluded;
        return {at, miss};
    }

    /// Finds the root between two probes on either side of it.
    bool narrow(Probe a, Probe b) {
        if (a.at > b.at) std::swap(a, b);
        bool met = false;
        bool failed = false;
        const auto miss = [&](double at) {
            const double value = probe(at).miss;
            failed = std::isnan(value);
            met = std::abs(value) < search_tolerance;
            return failed || met ? 0 : value;  // zero ends the iteration
        };
        // The sides must hold the ends, whatever was probed since.
        const double miss_a = miss(a.at);
        const double miss_b = met || failed ? 0 : miss(b.at);
        if (miss_a * miss_b < 0) {
            std::uintmax_t steps = max_narrowings;
            const auto collapsed = [](double low, double high) {
                return high - low < 4e-15 * std::max(4.0, std::abs(high));
            };
            boost::math::tools::toms748_solve(miss, a.at, b.at, miss_a, miss_b, collapsed, steps);
            return met || (!failed && join());
        }
        return met;
    }

    /// For a miss that rises (`direction` 1) or falls (-1) all the way from `low` to `high`.
    Outcome solve_monotonic(double start, double low, double high, double direction, double step) {
        Probe near = probe(std::clamp(start, low, high));
        // The model may have no fluid at the start. It has on the side of the dilute gas.
        for (int tries = 0; std::isnan(near.miss) && tries < 12; ++tries) {
            near = probe(std::clamp(near.at + direction * 4 * step, low, high));
        }
        for (int widenings = 0; widenings < max_widenings && !std::isnan(near.miss); ++widenings) {
            if (std::abs(near.miss) < search_tolerance) return {};
            const double next = std::clamp(near.at - std::copysign(step, near.miss * direction), low, high);
            if (next == near.at || step < 1e-6) break;
            const Probe far = probe(next);
            if (std::isnan(far.miss)) {
                step /= 4;
                continue;
            }
            if (far.miss * near.miss <= 0) return narrow(near, far) ? Outcome() : failure_to_join();
            near = far;
            step *= 1.6;
        }
        return failure();
    }

    [[nodiscard]] Failure failure() const {
        Failure none = no_state_has_it;
        none.notice.subject = name_of(target_.variable);
        return trouble_.value_or(none);
    }

private:
    [[nodiscard]] Failure failure_to_join() const {
        if (trouble_) return *trouble_;
        if (work_.rules.homogeneous() || excluded_below_ || excluded_above_ ||
            work_.rules.max_phases < work_.state.size()) {
            return {Failure::Kind::no_solution,
                    {"the specified {0} needs more phases than are allowed", name_of(target_.variable)}};
        }
        return {Failure::Kind::not_converged,
                {"the search for the specified {0} did not converge", name_of(target_.variable)}};
    }

    /// The lever rule between the two sides of a collapsed bracket.
    bool join() {
        const double below = excess(work_.fluid, sides_.below, target_);
        const double above = excess(work_.fluid, sides_.above, target_);
        const double share = above > below ? std::clamp(below / (below - above), 0.0, 1.0) : 0.5;
        State& state = work_.state;
        state.copy_outline(sides_.below);
        for (Portion& phase : state) phase.amount *= 1 - share;
        for (const Portion& phase : sides_.above) {
            Portion* twin = std::find_if(state.begin(), state.end(), [&](const Portion& p) {
                return alike(p, phase, joining_tolerance);
            });
            if (twin != state.end()) {
                absorb(phase, share * phase.amount, *twin);
            } else if (state.size() < max_portions) {
                state.add_outline(phase).amount *= share;
            } else {
                return false;
            }
        }
        work_.phase_excluded = excluded_below_ || excluded_above_;
        assign_labels(work_.fluid, state);
        const bool solid = state.find(Label::solid) != nullptr;  // whose boundary is a curve, not a fugacity
        if (state.size() == 1 || solid) return state.size() <= work_.rules.max_phases;
        return !work_.rules.homogeneous() && is_allowed(work_.rules, state) &&
               work_.split.fugacity_error(state) < joined_fugacity_tolerance;
    }

    Workspace& work_;
    Straddle& sides_;
    Specification target_;
    FunctionRef<Outcome(double)> flash_;
    Outcome trouble_;
    bool excluded_below_ = false, excluded_above_ = false;
};

/// The points of a scan, from the side of the dilute gas.
struct Walk {
    double start, end;
    bool along_pressure;

    [[nodiscard]] double after(double at, int refinement) const {
        // Below a few bar, phase boundaries are far apart in ln P.
        if (along_pressure) return at + (at < std::log(3e5) ? 1.5 : 0.15) / refinement;
        return at - 0.04 / refinement;
    }
    [[nodiscard]] bool includes(double at) const { return along_pressure ? at < end : at > end; }
};

Walk plan_walk(const Workspace& work, Specification given) {
    const Package& package = work.fluid.package();
    double lightest = infinity;
    double heaviest = 0;
    double ln_lowest_boiling_pressure = 0;
    for (std::size_t i = 0; i < work.z.size(); ++i) {
        if (work.z[i] == 0) continue;
        lightest = std::min(lightest, package.Tc[i]);
        heaviest = std::max(heaviest, package.Tc[i]);
        ln_lowest_boiling_pressure =
            std::min(ln_lowest_boiling_pressure, package.wilson_a[i] - package.wilson_b[i] / given.value);
    }
    if (given.variable == Variable::pressure)
        return {std::log(1.3 * heaviest), std::log(std::max(0.2 * lightest, lowest_temperature)), false};
    return {std::max(1.5 * ln_lowest_boiling_pressure - 8, std::log(lowest_pressure)), std::log(1e9), true};
}

}  // namespace

Outcome search_temperature(Workspace& work, double P, Specification target, double T_start) {
    const auto flash = [&](double ln_T) { return tp_flash(work, std::exp(ln_T), P); };
    return Search(work, work.inner, target, flash)
        .solve_monotonic(std::log(T_start), std::log(lowest_temperature), std::log(highest_temperature), 1,
                         0.05);
}

Outcome search_pressure(Workspace& work, double T, Specification target, double P_start) {
    const auto flash = [&](double ln_P) { return tp_flash(work, T, std::exp(ln_P)); };
    return Search(work, work.inner, target, flash)
        .solve_monotonic(std::log(P_start), std::log(lowest_pressure), std::log(highest_pressure), -1, 0.3);
}

Outcome search_energy_and_volume(Workspace& work, double u, double v, const State* guess) {
    const auto flash = [&](double ln_P) {
        const double P = std::exp(ln_P);
        return isobaric_flash(work, P, {Variable::enthalpy, u + P * v});
    };
    const double P_start =
        guess != nullptr && guess->P > 0 ? guess->P : std::min(gas_constant * datum_temperature / v, 1e7);
    return Search(work, work.outer, {Variable::volume, v}, flash)
        .solve_monotonic(std::log(P_start), std::log(lowest_pressure), std::log(highest_pressure), -1, 0.3);
}

Outcome scan(Workspace& work, Specification given, Specification target, Solution solution, int refinement,
             FunctionRef<bool()> accept) {
    const Walk walk = plan_walk(work, given);
    const auto flash = [&](double at) {
        return walk.along_pressure ? tp_flash(work, given.value, std::exp(at))
                                   : tp_flash(work, std::exp(at), given.value);
    };
    Search search(work, work.inner, target, flash);
    std::optional<std::pair<Probe, Probe>> second_choice;
    const auto solved_between = [&](Probe earlier, Probe later) {
        if (!(earlier.miss * later.miss <= 0)) return false;
        const bool normal = earlier.miss > later.miss;
        if (normal == (solution == Solution::normal)) return search.narrow(earlier, later) && accept();
        if (!second_choice && !normal) second_choice = {earlier, later};
        return false;
    };

    Probe first{unknown, unknown};
    Probe middle = first;
    for (double at = walk.start; walk.includes(at); at = walk.after(at, refinement)) {
        const Probe last = search.probe(at);
        if (std::isnan(last.miss)) continue;
        if (solved_between(middle, last)) return {};
        // A dip between probes may hide a pair of solutions.
        const double side = std::copysign(1.0, middle.miss);
        if (side * first.miss > side * middle.miss + 1e-9 && side * last.miss > side * middle.miss + 1e-9) {
            std::uintmax_t steps = 50;
            const auto height = [&](double x) {
                return std::fmin(side * search.probe(x).miss, side * first.miss);
            };
            const auto [low, high] = std::minmax(first.at, last.at);
            const Probe bottom =
                search.probe(boost::math::tools::brent_find_minima(height, low, high, 26, steps).first);
            if (solved_between(first, bottom) || solved_between(bottom, last)) return {};
        }
        first = middle;
        middle = last;
    }
    if (second_choice && search.narrow(second_choice->first, second_choice->second) && accept()) return {};
    return search.failure();
}

}  // namespace isenthalp::thermo
