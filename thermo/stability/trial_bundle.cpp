#include "thermo/stability/trial_bundle.hpp"

#include <bit>
#include <cmath>

namespace isenthalp::thermo {
namespace {

constexpr int max_trial_substitutions = 14;
/// The first steps are too far from linear to extrapolate.
constexpr int first_boosted_step = 2;
constexpr double largest_trial_boost = 6;
/// In the spread of ln w: short enough not to leap over a hollow in the distance.
constexpr double longest_leap = 0.25;
/// A step that raises the distance by more has overshot.
constexpr double largest_rise = 0.01;

}  // namespace

TrialBundle::TrialBundle(std::size_t compounds)
    : n_(compounds), phases_(n_), u_(n_), drift_(n_), substitute_(n_), last_x_(n_), parked_u_(n_) {}

std::optional<std::size_t> TrialBundle::descend(Eos& eos, const State& state, const TangentPlane& plane,
                                                const TrialStarts& starts, TrialPhase& found) {
    return vectorised([&]() -> std::optional<std::size_t> {
        start(state, plane, starts);
        Lanes last_distance;
        last_distance.fill(infinity);
        for (int step = 0; step < max_trial_substitutions && phases_.wanted != 0; ++step) {
            eos.at_pressure(state.P, phases_);
            const Progress progress = assess(plane, step);
            const Lanes finished = find_finished(state, plane, starts.valley, progress);
            const Lanes& distance = progress.distance;

            const unsigned live = phases_.wanted & lanes_where([&](auto l) { return phases_.rho[l] != 0; });
            const unsigned below = live & lanes_where([&](auto l) { return distance[l] < -plane.margin; });
            const unsigned risen =
                live & lanes_where([&](auto l) { return distance[l] > last_distance[l] + largest_rise; });
            for (unsigned rest = risen; rest != 0; rest &= rest - 1) park(plane, std::countr_zero(rest));
            phases_.wanted = live & ~risen & lanes_where([&](auto l) { return finished[l] == 0; });
            if (below != 0) return take_deepest(plane, distance, below, found);
            if (phases_.wanted != 0) advance(plane, progress, step >= first_boosted_step);
            last_distance = distance;
        }
        return std::nullopt;
    });
}

std::size_t TrialBundle::take_deepest(const TangentPlane& plane, const Lanes& distance, unsigned among,
                                      TrialPhase& found) const {
    std::size_t deepest = std::countr_zero(among);
    for (std::size_t lane = deepest; lane < lanes; ++lane) {
        deepest = (among >> lane & 1U) != 0 && distance[lane] < distance[deepest] ? lane : deepest;
    }
    for (std::size_t i = 0; i < n_; ++i) {
        found.x[i] = phases_.x[i][deepest];
        found.W[i] = u_[i][deepest] - drift_[i][deepest];
    }
    ISH_SIMD
    for (std::size_t i = 0; i < padded(n_); ++i) found.W[i] = plane.x[i] * inline_exp(found.W[i]);
    found.distance = distance[deepest];
    found.root = phases_.liquid[deepest] != 0 ? Root::liquid : Root::vapour;
    return deepest;
}

void TrialBundle::extract(std::size_t lane, Vector& u, Portion& phase) const {
    const std::vector<Lanes>& source = (overshot_ >> lane & 1U) != 0 ? parked_u_ : u_;
    for (std::size_t i = 0; i < n_; ++i) u[i] = source[i][lane];
    phase.root = phases_.liquid[lane] != 0 ? Root::liquid : Root::vapour;
    phase.rho = phases_.rho[lane];
}

void TrialBundle::start(const State& state, const TangentPlane& plane, const TrialStarts& starts) {
    phases_.wanted = (1U << starts.count) - 1;
    overshot_ = 0;
    ISH_SIMD
    for (std::size_t l = 0; l < lanes; ++l) {
        phases_.liquid[l] = starts.liquid[l];
        phases_.rho[l] = 0;
    }
    for (std::size_t i = 0; i < n_; ++i) {
        const auto position = static_cast<double>(i);
        Lanes u;
        ISH_SIMD
        for (std::size_t l = 0; l < lanes; ++l)
            u[l] = plane.ln_phi[i] - starts.ideal_solution[l] * plane.ln_phi_liquid[i];
        for (std::size_t k = 0; k < state.size(); ++k) {
            ISH_SIMD
            for (std::size_t l = 0; l < lanes; ++l) u[l] -= starts.phase[k][l] * state[k].ln_phi[i];
        }
        const double direction = starts.valley != nullptr ? starts.valley->direction()[i] : 0;
        ISH_SIMD
        for (std::size_t l = 0; l < lanes; ++l) {
            const double enrichment = starts.enrichment[l];
            u_[i][l] = bounded(u[l] + direction * Valley::strides[l] +
                               (starts.compound[l] == position ? enrichment : 0.0));
            substitute_[i][l] = 0;
            drift_[i][l] = 0;
        }
    }
    for (std::size_t l = 0; l < starts.count; ++l) {
        if (starts.shift[l] == nullptr) continue;
        for (std::size_t i = 0; i < n_; ++i) u_[i][l] = bounded(u_[i][l] + (*starts.shift[l])[i]);
    }
    compose(plane);
}

/// From u to the compositions.
void TrialBundle::compose(const TangentPlane& plane) {
    std::swap(phases_.x, last_x_);
    Lanes total{};
    for (std::size_t i = 0; i < n_; ++i) {
        ISH_SIMD
        for (std::size_t l = 0; l < lanes; ++l) {
            phases_.x[i][l] = plane.x[i] * inline_exp_in_range(u_[i][l]);
            total[l] += phases_.x[i][l];
        }
    }
    Lanes share;
    ISH_SIMD
    for (std::size_t l = 0; l < lanes; ++l) {
        total_[l] = total[l];
        share[l] = 1 / total[l];
    }
    for (std::size_t i = 0; i < n_; ++i) {
        ISH_SIMD
        for (std::size_t l = 0; l < lanes; ++l) phases_.x[i][l] *= share[l];
    }
}

TrialBundle::Progress TrialBundle::assess(const TangentPlane& plane, int step) {
    Lanes mean_u{}, mean{}, square{}, least;  // of u, and of the drift
    least.fill(infinity);
    Lanes mean_change{}, product{}, change_square{};  // with the drift's change since the last step
    for (std::size_t i = 0; i < n_; ++i) {
        ISH_SIMD
        for (std::size_t l = 0; l < lanes; ++l) {
            const double drift = u_[i][l] - bounded(plane.ln_phi[i] - phases_.ln_phi[i][l]);
            const double change = drift - drift_[i][l];
            const double w = phases_.x[i][l];
            drift_[i][l] = drift;
            mean_u[l] += w * u_[i][l];
            mean[l] += w * drift;
            square[l] += w * drift * drift;
            least[l] = lesser(least[l], drift);
            mean_change[l] += w * change;
            product[l] += w * change * drift;
            change_square[l] += w * change * change;
        }
    }
    Progress progress;
    const double blindness = step == 0 ? 1 : 0;
    ISH_SIMD
    for (std::size_t l = 0; l < lanes; ++l) {
        progress.distance[l] = mean[l] - inline_log(total_[l]);
        progress.mean_u[l] = mean_u[l];
        progress.mean_drift[l] = mean[l];
        // The weights hide a trace that is about to grow by orders of magnitude.
        const double growth = mean[l] - least[l];
        progress.gain[l] = greater(0.0, square[l] - mean[l] * mean[l]) + (growth > 3 ? 1.0 : 0.0);
        // Where the drift is least on the line through the last two steps (Anderson, J. ACM 12, 1965).
        const double spread = greater(1e-300, change_square[l] - mean_change[l] * mean_change[l]);
        progress.ahead[l] = (1 - blindness) * (mean[l] * mean_change[l] - product[l]) / spread;
    }
    return progress;
}

/// Nonzero for each trial that can no longer end below the tangent plane.
Lanes TrialBundle::find_finished(const State& state, const TangentPlane& plane, const Valley* valley,
                                 const Progress& progress) const {
    // It has nearly stopped: all the steps to come will gain a small part of its distance. The part
    // shrinks with the distance, since a slope that is too slight to notice can still lead far down.
    Lanes finished;
    ISH_SIMD
    for (std::size_t l = 0; l < lanes; ++l) {
        const double distance = greater(0.0, progress.distance[l] + plane.margin);
        const double steps_to_come = progress.ahead[l] < -1 ? 1e6 : 1 + greater(0.0, progress.ahead[l]);
        const double negligible = 0.05 * distance * lesser(0.4, distance);
        finished[l] = (progress.gain[l] * steps_to_come < negligible ? 1.0 : 0.0) +
                      (progress.gain[l] < 1e-20 ? 1.0 : 0.0);
    }
    // Or it is sliding into a known phase. Michelsen's sign of that is a distance like a parabola's:
    // half of its slope along the line from that phase. The gradient must also point along that line,
    // or a stiff direction could be masking a soft one.
    for (const Portion& phase : state) {
        Lanes slope = progress.mean_drift;
        Lanes separation = progress.mean_u;  // sum (w - x) ln(w / x)
        for (std::size_t i = 0; i < n_; ++i) {
            const double x = phase.x[i];
            const double u = plane.ln_phi[i] - phase.ln_phi[i];
            ISH_SIMD
            for (std::size_t l = 0; l < lanes; ++l) {
                slope[l] -= x * drift_[i][l];
                separation[l] -= x * (u_[i][l] - u) + phases_.x[i][l] * u;
            }
        }
        // Near a pure compound's critical point, like compositions can have unlike densities.
        const double rho = phase.rho;
        const double reach = rho * lesser(0.25, 0.5 * phase.dP_drho / (gas_constant * state.T));
        ISH_SIMD
        for (std::size_t l = 0; l < lanes; ++l) {
            const double distance = progress.distance[l];
            const double off_parabola = std::abs(2 * distance - slope[l]) - 0.2 * slope[l];
            const double off_line = 0.5 * progress.gain[l] * separation[l] - slope[l] * slope[l];
            const double off_phase = greater(distance - 0.03, std::abs(phases_.rho[l] - rho) - reach);
            finished[l] += greater(greater(off_parabola, off_line), off_phase) < 0 ? 1.0 : 0.0;
        }
        if (valley == nullptr || valley->curvature() <= 0) continue;
        // Or, among trials all along a valley, it is in no dip: one beside a hollow lies far below
        // the parabola of the valley's curvature.
        const double dip = 0.1 * valley->curvature();
        ISH_SIMD
        for (std::size_t l = 0; l < lanes; ++l) {
            finished[l] += progress.distance[l] - progress.gain[l] > dip * separation[l] ? 1.0 : 0.0;
        }
    }
    return finished;
}

/// Leaves a trial for Newton's method, halfway back along the step that overshot.
void TrialBundle::park(const TangentPlane& plane, std::size_t lane) {
    overshot_ |= 1U << lane;
    for (std::size_t i = 0; i < n_; ++i) {
        const double w = (phases_.x[i][lane] + last_x_[i][lane]) / 2;
        parked_u_[i][lane] = plane.x[i] > 0 ? bounded(std::log(w / plane.x[i])) : 0;
    }
}

/// One substitution, if `boosted` extrapolated along the last two.
void TrialBundle::advance(const TangentPlane& plane, const Progress& progress, bool boosted) {
    Lanes boost{};
    if (boosted) {
        ISH_SIMD
        for (std::size_t l = 0; l < lanes; ++l) {
            const double ahead = progress.ahead[l];  // below -1 the drift is growing, as it does past a ridge
            const double most =
                lesser(largest_trial_boost, longest_leap / std::sqrt(progress.gain[l] + 1e-30));
            boost[l] = ahead < -1 ? 0.0 : lesser(most, greater(-largest_trial_boost, ahead));
        }
    }
    for (std::size_t i = 0; i < n_; ++i) {
        ISH_SIMD
        for (std::size_t l = 0; l < lanes; ++l) {
            const double substitute = u_[i][l] - drift_[i][l];
            u_[i][l] = bounded(substitute + boost[l] * (substitute - substitute_[i][l]));
            substitute_[i][l] = substitute;
        }
    }
    compose(plane);
}

}  // namespace isenthalp::thermo
