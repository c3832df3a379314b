#include "thermo/stability/trial_newton.hpp"

#include <cmath>

#include "thermo/numerics/symmetric_system.hpp"

namespace isenthalp::thermo {
namespace {

constexpr int max_trial_newton_steps = 40;
/// The trial has converged when a step promises less than this part of its distance, plus this part of the
/// plane's margin.
constexpr double converged_part_of_distance = 1e-2;
constexpr double converged_part_of_margin = 0.25;
/// A rise of this part of the margin is rounding, and no reason to halve a step.
constexpr double noise_part_of_margin = 0.1;

}  // namespace

TrialNewton::TrialNewton(std::size_t compounds)
    : n_(compounds), phase_(n_), u_(n_), drift_(n_), step_(n_), hessian_(n_ + 1) {}

bool TrialNewton::minimise(Fluid& fluid, const State& state, const TangentPlane& plane,
                           const TrialBundle& bundle, std::size_t lane, TrialPhase& found) {
    bundle.extract(lane, u_, phase_);
    found.distance = infinity;
    for (int steps = 0; steps < max_trial_newton_steps; ++steps) {
        const double distance = evaluate(fluid, state, plane);
        if (!(distance <= found.distance + noise_part_of_margin * plane.margin)) {
            if (steps == 0) break;
            for (std::size_t i = 0; i < n_; ++i) u_[i] -= step_[i] /= 2;
            continue;
        }
        found.distance = distance;
        found.root = phase_.root;
        found.x = phase_.x;
        const bool convex = find_step();
        double gain = 0;
        for (std::size_t i = 0; i < n_; ++i) gain -= phase_.x[i] * step_[i] * drift_[i];
        // Even a trial that has proved instability goes on, since a split near a critical point needs a
        // good start. Test: "converging a shallow trial".
        const double enough =
            converged_part_of_margin * plane.margin + converged_part_of_distance * std::abs(distance);
        if (gain < (convex ? enough : no_gain)) break;
        if (!convex) lengthen_step(std::sqrt(std::abs(distance)));
        for (std::size_t i = 0; i < n_; ++i) {
            step_[i] = bounded(u_[i] + step_[i]) - u_[i];
            u_[i] += step_[i];
        }
    }
    if (!(found.distance < -plane.margin)) return false;
    for (std::size_t i = 0; i < n_; ++i) found.W[i] = found.x[i] * inline_exp(-found.distance);
    return true;
}

double TrialNewton::evaluate(Fluid& fluid, const State& state, const TangentPlane& plane) {
    for (std::size_t i = 0; i < n_; ++i) phase_.x[i] = plane.x[i] * inline_exp(u_[i]);
    const double total = sum(phase_.x);
    for (double& x : phase_.x) x /= total;
    if (!fluid.evaluate(state.T, state.P, {.fugacities = true, .composition = true}, phase_)) return unknown;
    for (std::size_t i = 0; i < n_; ++i) drift_[i] = u_[i] - bounded(plane.ln_phi[i] - phase_.ln_phi[i]);
    const double mean = dot(phase_.x, drift_);
    for (double& drift : drift_) drift -= mean;
    return mean - inline_log(total);
}

/// Newton's step in u, bent towards a substitution as far as it takes to make it a descent. False if
/// it had to be bent.
bool TrialNewton::find_step() {
    bool convex = true;
    const auto fraction = [&](std::size_t i) { return greater(phase_.x[i], absent_fraction); };
    solve_bent([&](double ideal_weight) {
        convex = ideal_weight == 1;
        for (std::size_t i = 0; i < n_; ++i) {
            std::copy_n(phase_.ln_phi_n[i], n_, hessian_[i]);
            hessian_[i][i] += ideal_weight / fraction(i);
            hessian_[i][n_] = -drift_[i];
        }
        return vectorised([&] { return solve_positive_definite(hessian_, n_, 1); });
    });
    for (std::size_t i = 0; i < n_; ++i) step_[i] = hessian_[i][n_] / fraction(i);
    return convex;
}

/// On a ridge the slope is slight, however deep the far side is, so Newton's step would crawl. This stretches
/// it until the standard deviation of its changes in ln w is `least_length`. Effort test: "long step off a
/// ridge".
void TrialNewton::lengthen_step(double least_length) {
    const double mean = dot(phase_.x, step_);
    constexpr double least_variance = 1e-300;  // a step of no length must not divide by zero
    double variance = least_variance;
    for (std::size_t i = 0; i < n_; ++i) variance += phase_.x[i] * (step_[i] - mean) * (step_[i] - mean);
    const double factor = greater(1, least_length / std::sqrt(variance));
    for (double& step : step_) step = factor * (step - mean);
}

}  // namespace isenthalp::thermo
