#include "thermo/flash/stability.hpp"

#include <algorithm>
#include <cmath>

#include "thermo/numerics/elementary.hpp"
#include "thermo/numerics/symmetric_system.hpp"

namespace isenthalp::thermo {
namespace {

/// A distance must be more negative than this to prove instability: well above the error that a
/// converged split leaves in its fugacities.
constexpr double instability_margin = 3e-10;
constexpr int max_trial_substitutions = 12;
constexpr int max_trial_newton_steps = 40;
/// A compound less active than this in an ideal liquid cannot dominate a new phase.
constexpr double least_activity = 0.01;
constexpr double largest_u = 500;

double held(double u) { return lesser(largest_u, greater(-largest_u, u)); }

/// Michelsen's test of a trial that is sliding into a known phase: there the distance is a parabola,
/// and so half of its slope along the line from that phase.
bool slides_into(const Phase& phase, double rho, double distance, double slope) {
    return distance < 0.03 && std::abs(2 * distance - slope) < 0.2 * slope &&
           std::abs(rho - phase.rho) < 0.25 * phase.rho;
}

}  // namespace

StabilityTest::StabilityTest(std::size_t compounds)
    : n_(compounds),
      x_(n_),
      ln_phi_(n_),
      ln_K_(n_),
      activity_(n_),
      bundle_(n_),
      u_(n_),
      drift_(n_),
      phase_(n_),
      trial_u_(n_),
      trial_drift_(n_),
      step_(n_),
      hessian_(n_ + 1),
      trial_(n_) {
    starts_.reserve(n_ + 2 + max_portions * max_portions);
}

const TrialPhase* StabilityTest::find_incipient_phase(Fluid& fluid, const State& state) {
    vectorised([&] { set_tangent_plane(fluid, state); });
    list_starts(state);
    for (std::size_t first = 0; first < starts_.size(); first += lanes) {
        const std::size_t count = std::min(lanes, starts_.size() - first);
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            load_lane(lane, starts_[first + std::min(lane, count - 1)], state);
        }
        if (run_lanes(fluid, state, count) == Verdict::unstable) return &trial_;
    }
    return nullptr;
}

void StabilityTest::set_tangent_plane(const Fluid& fluid, const State& state) {
    const Package& package = fluid.package();
    const double ln_P = inline_log(state.P);
    const double per_T = 1 / state.T;
    ISH_SIMD for (std::size_t i = 0; i < padded(n_); ++i) x_[i] = -1;
    for (const Portion& phase : state) {
        ISH_SIMD for (std::size_t i = 0; i < padded(n_); ++i) {
            const double x = phase.x[i];
            const double ln_phi = phase.ln_phi[i];
            const double known = ln_phi_[i];
            ln_phi_[i] = x > x_[i] ? ln_phi : known;
            x_[i] = greater(x, x_[i]);
        }
    }
    ISH_SIMD for (std::size_t i = 0; i < padded(n_); ++i) {
        ln_K_[i] = package.wilson_a[i] - package.wilson_b[i] * per_T - ln_P;
        activity_[i] = x_[i] * inline_exp(ln_phi_[i] - ln_K_[i]);
    }
}

void StabilityTest::list_starts(const State& state) {
    using Kind = Start::Kind;
    starts_.clear();
    starts_.push_back({Kind::ideal_gas});
    starts_.push_back({Kind::ideal_liquid});
    for (std::size_t k = 0; k < state.size(); ++k) {
        starts_.push_back({Kind::other_root, k});
        for (std::size_t m = 0; m < k; ++m) starts_.push_back({Kind::between, k, m});
    }
    for (std::size_t i = 0; i < n_; ++i) {
        if (activity_[i] > least_activity) starts_.push_back({Kind::pure_liquid, i});
    }
}

void StabilityTest::load_lane(std::size_t lane, Start start, const State& state) {
    const auto load = [&](bool liquid, auto u) {
        bundle_.liquid[lane] = liquid ? 1 : 0;
        bundle_.rho[lane] = 0;
        for (std::size_t i = 0; i < n_; ++i) u_[i][lane] = held(u(i));
    };
    const std::size_t k = start.first;
    switch (start.kind) {
        case Start::Kind::ideal_gas: return load(false, [&](std::size_t i) { return ln_phi_[i]; });
        case Start::Kind::ideal_liquid:
            return load(true, [&](std::size_t i) { return ln_phi_[i] - ln_K_[i]; });
        case Start::Kind::other_root:
            return load(state[k].root == Root::vapour,
                        [&](std::size_t i) { return ln_phi_[i] - state[k].ln_phi[i]; });
        case Start::Kind::between:
            return load(true, [&](std::size_t i) {
                return ln_phi_[i] - (state[k].ln_phi[i] + state[start.second].ln_phi[i]) / 2;
            });
        case Start::Kind::pure_liquid: return load(true, [&](std::size_t i) { return i == k ? 100.0 : 0.0; });
    }
}

/// From u to the compositions.
void StabilityTest::compose_lanes() {
    Lanes total{};
    for (std::size_t i = 0; i < n_; ++i) {
        ISH_SIMD for (std::size_t l = 0; l < lanes; ++l) {
            bundle_.x[i][l] = x_[i] * inline_exp(u_[i][l]);
            total[l] += bundle_.x[i][l];
        }
    }
    Lanes share;
    ISH_SIMD for (std::size_t l = 0; l < lanes; ++l) {
        total_[l] = total[l];
        share[l] = 1 / total[l];
    }
    for (std::size_t i = 0; i < n_; ++i) {
        ISH_SIMD for (std::size_t l = 0; l < lanes; ++l) bundle_.x[i][l] *= share[l];
    }
}

/// One step of successive substitution, after the bundle has been evaluated. The drift in u is the
/// gradient of the distance, up to a constant.
void StabilityTest::substitute_lanes(const State& state, Progress& progress) {
    Lanes mean{};
    for (std::size_t i = 0; i < n_; ++i) {
        ISH_SIMD for (std::size_t l = 0; l < lanes; ++l) {
            const double u = held(ln_phi_[i] - bundle_.ln_phi[i][l]);
            drift_[i][l] = u_[i][l] - u;
            u_[i][l] = u;
            mean[l] += bundle_.x[i][l] * drift_[i][l];
        }
    }
    ISH_SIMD for (std::size_t l = 0; l < lanes; ++l) progress.distance[l] = mean[l] - inline_log(total_[l]);
    compose_lanes();

    const auto along = [&](auto composition, Lanes& out) {
        Lanes sum{};
        for (std::size_t i = 0; i < n_; ++i) {
            ISH_SIMD for (std::size_t l = 0; l < lanes; ++l) sum[l] += composition(i, l) * drift_[i][l];
        }
        ISH_SIMD for (std::size_t l = 0; l < lanes; ++l) out[l] = mean[l] - sum[l];
    };
    along([&](std::size_t i, std::size_t l) { return bundle_.x[i][l]; }, progress.gain);
    for (std::size_t k = 0; k < state.size(); ++k) {
        along([&](std::size_t i, std::size_t) { return state[k].x[i]; }, progress.slope[k]);
    }
}

StabilityTest::Verdict StabilityTest::judge(std::size_t lane, const Progress& now, double last_gain,
                                            const State& state) const {
    const double distance = now.distance[lane];
    const double gain = now.gain[lane];
    if (bundle_.rho[lane] == 0) return Verdict::stable;  // the model has no such fluid
    if (distance < -instability_margin) return Verdict::unstable;
    // The gains form a geometric series; its sum must be far from reaching the tangent plane.
    if (gain < 1e-14 || gain < 0.02 * distance * (1 - gain / last_gain)) return Verdict::stable;
    for (std::size_t k = 0; k < state.size(); ++k) {
        if (slides_into(state[k], bundle_.rho[lane], distance, now.slope[k][lane])) return Verdict::stable;
    }
    return Verdict::undecided;
}

StabilityTest::Verdict StabilityTest::run_lanes(Fluid& fluid, const State& state, std::size_t count) {
    Eos& eos = fluid.eos_at(state.T);
    bundle_.wanted = (1U << count) - 1;
    Lanes last_gain;
    last_gain.fill(infinity);
    vectorised([&] { compose_lanes(); });
    for (int step = 0; step < max_trial_substitutions && bundle_.wanted != 0; ++step) {
        eos.at_pressure(state.P, bundle_);
        Progress progress;
        vectorised([&] { substitute_lanes(state, progress); });

        std::optional<std::size_t> deepest;
        for (std::size_t lane = 0; lane < count; ++lane) {
            if ((bundle_.wanted >> lane & 1U) == 0) continue;
            const Verdict verdict = judge(lane, progress, last_gain[lane], state);
            last_gain[lane] = progress.gain[lane];
            if (verdict == Verdict::stable) bundle_.wanted &= ~(1U << lane);
            if (verdict == Verdict::unstable &&
                (!deepest || progress.distance[lane] < progress.distance[*deepest])) {
                deepest = lane;
            }
        }
        if (!deepest) continue;
        for (std::size_t i = 0; i < n_; ++i) trial_.W[i] = bundle_.x[i][*deepest] * total_[*deepest];
        trial_.distance = progress.distance[*deepest];
        trial_.root = bundle_.liquid[*deepest] != 0 ? Root::liquid : Root::vapour;
        return Verdict::unstable;
    }
    for (std::size_t lane = 0; lane < count; ++lane) {
        if ((bundle_.wanted >> lane & 1U) != 0 && minimise(fluid, state, lane) == Verdict::unstable) {
            return Verdict::unstable;
        }
    }
    return Verdict::stable;
}

/// Evaluates `trial_u_`, for its distance and the gradient of that.
bool StabilityTest::evaluate_trial(Fluid& fluid, const State& state) {
    double total = 0;
    for (std::size_t i = 0; i < n_; ++i) total += phase_.x[i] = x_[i] * inline_exp(trial_u_[i]);
    for (double& x : phase_.x) x /= total;
    if (!fluid.evaluate(state.T, state.P, {.fugacities = true, .composition = true}, phase_)) return false;
    for (std::size_t i = 0; i < n_; ++i) trial_drift_[i] = trial_u_[i] - held(ln_phi_[i] - phase_.ln_phi[i]);
    const double mean = dot(phase_.x, trial_drift_);
    for (double& drift : trial_drift_) drift -= mean;
    trial_.distance = mean - std::log(total);
    return true;
}

/// Newton's step in u, bent towards a substitution as far as it takes to make it a descent.
void StabilityTest::find_newton_step() {
    for (int attempt = 0; attempt < 12; ++attempt) {
        const double ideal_weight = attempt == 0 ? 1 : 1 + 1e-5 * std::pow(5, attempt);
        for (std::size_t i = 0; i < n_; ++i) {
            std::copy_n(phase_.ln_phi_n[i], n_, hessian_[i]);
            hessian_[i][i] += ideal_weight / std::max(phase_.x[i], 1e-250);
            hessian_[i][n_] = -trial_drift_[i];
        }
        if (vectorised([&] { return solve_positive_definite(hessian_, n_, 1); })) break;
    }
    for (std::size_t i = 0; i < n_; ++i) step_[i] = hessian_[i][n_] / std::max(phase_.x[i], 1e-250);
}

/// Finishes a trial that substitution left undecided, as it does near a critical point.
StabilityTest::Verdict StabilityTest::minimise(Fluid& fluid, const State& state, std::size_t lane) {
    for (std::size_t i = 0; i < n_; ++i) trial_u_[i] = u_[i][lane];
    phase_.root = bundle_.liquid[lane] != 0 ? Root::liquid : Root::vapour;
    phase_.rho = bundle_.rho[lane];
    double last_distance = infinity;
    for (int step = 0; step < max_trial_newton_steps; ++step) {
        if (!evaluate_trial(fluid, state) || !(trial_.distance <= last_distance + 1e-13)) {
            if (step == 0) break;
            for (std::size_t i = 0; i < n_; ++i) trial_u_[i] -= step_[i] /= 2;
            continue;
        }
        last_distance = trial_.distance;
        find_newton_step();
        double gain = 0;
        for (std::size_t i = 0; i < n_; ++i) gain -= phase_.x[i] * step_[i] * trial_drift_[i];
        // Even a trial that has proved instability goes on, since a split near a critical point
        // needs a good start.
        if (gain < 1e-13 || gain < 1e-3 * std::abs(trial_.distance)) break;
        for (std::size_t i = 0; i < n_; ++i) {
            step_[i] = held(trial_u_[i] + step_[i]) - trial_u_[i];
            trial_u_[i] += step_[i];
        }
    }
    if (!(std::min(last_distance, 0.0) < -instability_margin)) return Verdict::stable;
    trial_.distance = last_distance;
    trial_.root = phase_.root;
    for (std::size_t i = 0; i < n_; ++i) trial_.W[i] = phase_.x[i] * std::exp(-last_distance);
    return Verdict::unstable;
}

}  // namespace isenthalp::thermo
