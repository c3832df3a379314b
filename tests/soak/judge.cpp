#include "tests/soak/judge.hpp"

#include <fmt/core.h>

#include <cmath>

namespace isenthalp::soak {

using namespace thermo;

namespace {

constexpr double fugacity_tolerance = 1e-6;
constexpr double distance_tolerance = 1e-7;
constexpr int random_starts = 8;
constexpr int descent_steps = 60;

}  // namespace

Judge::Judge(const Package& package)
    : eos_(package.model().make_eos()), trial_(package.size()), plane_(package.size()) {}

std::string Judge::find_fault(const Vector& z, const State& state, bool claims_stability, Random& random) {
    for (std::size_t i = 0; i < z.size(); ++i) {
        double held = 0;
        for (const Portion& phase : state) held += phase.amount * phase.x[i];
        if (!(std::abs(held - z[i]) <= 1e-8 * z[i]))
            return fmt::format("compound {} is out of balance by {:g}", i, held - z[i]);
    }
    if (state.find(Label::solid) != nullptr) return {};  // its curves have tests of their own
    eos_->set_temperature(state.T);
    std::string fault = find_phase_fault(z, state);
    if (!fault.empty() || !claims_stability) return fault;
    const double distance = least_distance(z, state, random);
    return distance < -distance_tolerance
               ? fmt::format("{} phases are unstable by {:g}", state.size(), distance)
               : "";
}

void Judge::remember(const State& state) {
    if (state.size() == 1 || state.find(Label::solid) != nullptr) return;
    seen_.try_emplace(state.labels(), plane_.size()).first->second.copy_outline(state);
}

/// Evaluates each phase afresh, and leaves the tangent plane.
std::string Judge::find_phase_fault(const Vector& z, const State& state) {
    std::fill(plane_.begin(), plane_.end(), unknown);
    for (const Portion& phase : state) {
        if (!(phase.amount >= 0 && std::abs(sum(phase.x) - 1) < 1e-9))
            return "a phase's amount or fractions make no sense";
        for (const Portion* other = state.begin(); other != &phase; ++other) {
            double difference = std::abs(other->rho / phase.rho - 1);
            for (std::size_t i = 0; i < z.size(); ++i) difference += std::abs(other->x[i] - phase.x[i]);
            if (difference < 1e-6) return "two phases are the same";
        }
        trial_.x = phase.x;
        const auto found_on = [&](Root root) {
            return eos_->at_pressure(state.P, root, 0, need_fugacities, trial_) &&
                   std::abs(trial_.rho / phase.rho - 1) < 1e-4;
        };
        if (!found_on(Root::vapour) && !found_on(Root::liquid))
            return "a phase's density is not a physical root";
        for (std::size_t i = 0; i < z.size(); ++i) {
            if (phase.x[i] < 1e-120) continue;
            const double ln_f = std::log(phase.x[i]) + trial_.ln_phi[i];
            if (std::abs(ln_f - plane_[i]) > fugacity_tolerance)
                return fmt::format("fugacities differ by {:g}", ln_f - plane_[i]);
            plane_[i] = ln_f;
        }
    }
    return {};
}

double Judge::descend(double P, Root root) {
    double least = infinity;
    double last = infinity;
    double damping = 1;
    for (int step = 0; step < descent_steps && eos_->at_pressure(P, root, 0, need_fugacities, trial_);
         ++step) {
        double distance = 0;
        double total = 0;
        for (std::size_t i = 0; i < plane_.size(); ++i) {
            double& w = trial_.x[i];
            if (w == 0) continue;
            const double gradient = std::log(w) + trial_.ln_phi[i] - plane_[i];
            distance += w * gradient;
            total += w = std::max(1e-300, w * std::exp(std::min(-damping * gradient, 600.0)));
        }
        least = std::min(least, distance);
        if (std::abs(last - distance) < 1e-10 + 1e-4 * std::abs(distance)) break;
        if (distance > last) damping /= 2;
        last = distance;
        for (double& w : trial_.x) w = w > 0 ? std::max(1e-300, w / total) : 0;
    }
    return least;
}

/// From each compound nearly pure, from random points, from points around and between the phases, and
/// from the phases of other states.
double Judge::least_distance(const Vector& z, const State& state, Random& random) {
    double least = infinity;
    const auto start_from = [&](Root root, auto weight) {
        for (std::size_t i = 0; i < z.size(); ++i) trial_.x[i] = z[i] > 0 ? weight(i) : 0;
        const double total = sum(trial_.x);
        for (double& w : trial_.x) w /= total;
        least = std::min(least, descend(state.P, root));
    };
    for (std::size_t j = 0; j < z.size(); ++j) {
        if (z[j] > 0) start_from(Root::lowest_gibbs, [&](std::size_t i) { return i == j ? 1 : 1e-4; });
    }
    for (int k = 0; k < random_starts && z.size() > 1; ++k) {
        const Root root = k % 4 == 0 ? Root::vapour : Root::liquid;
        const Portion& phase = state[k % state.size()];
        if (k < random_starts / 2) {
            start_from(root, [&](std::size_t) { return std::pow(uniform(random), 4) + 1e-9; });
        } else {
            start_from(root,
                       [&](std::size_t i) { return phase.x[i] * std::exp(uniform(random, -1.5, 1.5)); });
        }
    }
    for (const Portion& a : state) {
        for (const Portion* b = state.begin(); b != &a; ++b) {
            const double share = uniform(random);
            start_from(Root::lowest_gibbs, [&](std::size_t i) { return std::lerp(a.x[i], b->x[i], share); });
        }
    }
    for (const auto& [labels, other] : seen_) {
        for (const Portion& phase : other) start_from(phase.root, [&](std::size_t i) { return phase.x[i]; });
    }
    return least;
}

}  // namespace isenthalp::soak
