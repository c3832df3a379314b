#include "thermo/curves/boundary.hpp"

#include <Eigen/LU>
#include <algorithm>
#include <cmath>

namespace isenthalp::thermo {
namespace {

constexpr int max_boundary_steps = 12;
/// Below the stability test's margin, so that it does not take the incipient phase for a third.
constexpr double boundary_tolerance = 2e-11;
/// Near a critical point a small residual is not enough: the last step must also be shorter than this.
constexpr double settled_boundary_step = 1e-5;
/// If no ln K is larger than this, the two phases have become one: the trivial solution.
constexpr double trivial_difference = 1e-5;
/// The longest steps of Newton's method and of substitution. Test: "longest step to a node".
constexpr double longest_node_ln_T_step = 0.05;
constexpr double longest_node_ln_P_step = 0.5;
/// Between these reduced densities, Kay's rule is too rough to tell a liquid from a vapour.
/// Test: "roots near the critical density".
constexpr double densest_sure_vapour = 0.7;
constexpr double lightest_sure_liquid = 1.3;

/// A line's first node comes from substitution, which hands over to Newton's method at this tolerance.
constexpr int max_start_steps = 100;
constexpr double start_tolerance = 1e-4;
/// Substitution swings to and fro where compounds attract each other strongly. So after this many steps, each
/// goes only this part of the way. Test: "swinging start".
constexpr int undamped_start_steps = 30;
constexpr double start_damping = 0.3;
/// The ln K of the other compounds, in a start that is rich in one.
constexpr double ln_K_of_the_rest = -30;

}  // namespace

std::size_t BoundaryNode::widest_difference() const {
    const auto smaller = [](double a, double b) { return std::abs(a) < std::abs(b); };
    return std::max_element(at.begin() + density_ratio, at.end(), smaller) - at.begin();
}

BoundaryNode interpolate(const BoundaryNode& a, const BoundaryNode& b, std::size_t k, double value) {
    const double width = b.at[k] - a.at[k];
    const double t = (value - a.at[k]) / width;
    BoundaryNode node = a;
    node.stable = a.stable && b.stable;
    for (std::size_t i = 0; i < a.at.size(); ++i) {
        const double rise = b.at[i] - a.at[i];
        const double first = width * a.tangent[i] / a.tangent[k];
        const double last = width * b.tangent[i] / b.tangent[k];
        const double square = 3 * rise - 2 * first - last;
        const double cube = first + last - 2 * rise;
        node.at[i] += t * (first + t * (square + t * cube));
        node.tangent[i] = first + t * (2 * square + 3 * t * cube);
    }
    return node;
}

Boundary::Boundary(Workspace& work) : work_(work) {
    for (std::size_t i = 0; i < work.z.size(); ++i) {
        if (work.z[i] > 0) present_.push_back(i);
    }
    work_.start(unknown, unknown, Root::vapour);
    work_.state.add(work_.z, 0, Root::liquid);
}

double Boundary::incipient_fraction(const BoundaryNode& node, std::size_t compound) const {
    const std::size_t k = std::ranges::find(present_, compound) - present_.begin();
    return k < present_.size() ? work_.z[compound] * std::exp(node.at[BoundaryNode::first_K + k]) : 0;
}

bool Boundary::is_dew(const BoundaryNode& node) const {
    const Vector& M = work_.fluid.package().M;
    double incipient_M = 0;
    for (const std::size_t i : present_) incipient_M += incipient_fraction(node, i) * M[i];
    return incipient_M * std::exp(node.at[BoundaryNode::density_ratio]) > dot(work_.z, M);
}

/// Sets the incipient phase's composition.
void Boundary::compose(const BoundaryNode& node) {
    Vector& y = work_.state[1].x;
    double total = 0;
    for (std::size_t k = 0; k < present_.size(); ++k) {
        total += y[present_[k]] = work_.z[present_[k]] * std::exp(node.at[BoundaryNode::first_K + k]);
    }
    for (double& fraction : y) fraction /= total;
    ln_total_ = std::log(total);
}

/// Each phase keeps to the side of its estimated density. Near the critical density, the denser of the
/// two is the liquid.
std::pair<Root, Root> Boundary::roots_of(const BoundaryNode& node) const {
    const Vector& Vc = work_.fluid.package().Vc;
    const double feed_rho = std::exp(node.at[BoundaryNode::feed_density]);
    const double feed = feed_rho * dot(work_.z, Vc);
    const double incipient =
        feed_rho * std::exp(node.at[BoundaryNode::density_ratio]) * dot(work_.state[1].x, Vc);
    const auto side = [](double own, double other) {
        return own > std::clamp(other, densest_sure_vapour, lightest_sure_liquid) ? Root::liquid
                                                                                  : Root::vapour;
    };
    return {side(feed, incipient), side(incipient, feed)};
}

/// Evaluates both phases, and corrects the node's densities.
bool Boundary::evaluate(BoundaryNode& node, Root feed_root, Root incipient_root) {
    State& state = work_.state;
    state.T = std::exp(node.at[BoundaryNode::T]);
    state.P = std::exp(node.at[BoundaryNode::P]);
    if (!(state.T > lowest_temperature && state.T < highest_temperature && state.P < highest_pressure))
        return false;
    compose(node);
    state[0].root = feed_root;
    state[1].root = incipient_root;
    state[0].rho = state[1].rho = 0;
    if (!std::isfinite(ln_total_) || !work_.fluid.evaluate(need_everything, state)) return false;
    node.at[BoundaryNode::feed_density] = std::log(state[0].rho);
    node.at[BoundaryNode::density_ratio] = std::log(state[1].rho / state[0].rho);
    return true;
}

/// The derivatives of a phase's ln rho by the coordinates T and P and, if `by_K`, the ln K.
std::vector<double> Boundary::density_gradient(const Phase& phase, bool by_K) const {
    std::vector<double> gradient(BoundaryNode::first_K + present_.size());
    gradient[BoundaryNode::T] = -phase.T * phase.dP_dT / (phase.rho * phase.dP_drho);
    gradient[BoundaryNode::P] = phase.P / (phase.rho * phase.dP_drho);
    for (std::size_t k = 0; by_K && k < present_.size(); ++k) {
        const std::size_t i = present_[k];
        const double volume_share = (phase.P * phase.ln_phi_P[i] + 1) / phase.Z;
        gradient[BoundaryNode::first_K + k] = phase.x[i] * (1 - volume_share);
    }
    return gradient;
}

bool Boundary::converge(BoundaryNode& node, std::size_t held) {
    using enum BoundaryNode::Index;
    const auto size = static_cast<Eigen::Index>(node.at.size());
    const double target = node.at[held];
    const Phase& feed = work_.state[0];
    const Phase& incipient = work_.state[1];
    compose(node);
    const auto [feed_root, incipient_root] = roots_of(node);

    // The rows of the two densities define them. Row T holds the sum of y, and row P the held value.
    Eigen::MatrixXd jacobian(size, size);
    Eigen::VectorXd error = Eigen::VectorXd::Zero(size);
    for (int steps = 0; steps < max_boundary_steps && evaluate(node, feed_root, incipient_root); ++steps) {
        jacobian.setZero();
        const std::vector<double> of_feed = density_gradient(feed, false);
        const std::vector<double> of_incipient = density_gradient(incipient, true);
        for (Eigen::Index j = 0; j < size; ++j) {
            jacobian(feed_density, j) = of_feed[j];
            jacobian(density_ratio, j) = of_incipient[j] - of_feed[j];
        }
        jacobian(feed_density, feed_density) = jacobian(density_ratio, density_ratio) = -1;
        jacobian(P, held) = 1;
        error[P] = node.at[held] - target;
        error[T] = ln_total_;
        for (std::size_t k = 0; k < present_.size(); ++k) {
            const std::size_t i = present_[k];
            const std::size_t row = first_K + k;
            error[row] = node.at[row] + incipient.ln_phi[i] - feed.ln_phi[i];
            jacobian(T, row) = incipient.x[i];
            jacobian(row, T) = feed.T * (incipient.ln_phi_T[i] - feed.ln_phi_T[i]);
            jacobian(row, P) = feed.P * (incipient.ln_phi_P[i] - feed.ln_phi_P[i]);
            for (std::size_t m = 0; m < present_.size(); ++m) {
                jacobian(row, first_K + m) =
                    (k == m ? 1 : 0) + incipient.ln_phi_n[i][present_[m]] * incipient.x[present_[m]];
            }
        }
        const Eigen::PartialPivLU<Eigen::MatrixXd> factors(jacobian);
        const Eigen::VectorXd step = factors.solve(error);
        const double length = step.lpNorm<Eigen::Infinity>();
        if (!step.allFinite() || std::abs(node.at[node.widest_difference()]) < trivial_difference)
            return false;
        error[P] = 0;  // the held value is arbitrary, so the step's length judges it well enough
        if (error.lpNorm<Eigen::Infinity>() < boundary_tolerance && length < settled_boundary_step) {
            const Eigen::VectorXd tangent = factors.solve(Eigen::VectorXd::Unit(size, P));
            node.tangent.assign(tangent.begin(), tangent.end());
            return true;
        }
        const double damping = 1 / std::max({1.0, std::abs(step[T]) / longest_node_ln_T_step,
                                             std::abs(step[P]) / longest_node_ln_P_step});
        for (Eigen::Index j = 0; j < size; ++j) node.at[j] -= damping * step[j];
    }
    return false;
}

/// Puts the node at the dew or bubble point of Wilson's K-values, by bisection in ln T.
void Boundary::estimate(BoundaryNode& node, Root incipient) {
    const Package& package = work_.fluid.package();
    const double sign = incipient == Root::vapour ? 1 : -1;
    double low = std::log(lowest_temperature);
    double high = std::log(highest_temperature);
    while (high - low > start_tolerance) {
        const double ln_T = node.at[BoundaryNode::T] = (low + high) / 2;
        for (std::size_t k = 0; k < present_.size(); ++k) {
            const std::size_t i = present_[k];
            const double ln_K =
                package.wilson_a[i] - package.wilson_b[i] / std::exp(ln_T) - node.at[BoundaryNode::P];
            node.at[BoundaryNode::first_K + k] = std::clamp(sign * ln_K, -largest_ln_K, largest_ln_K);
        }
        compose(node);
        (sign * ln_total_ > 0 ? high : low) = ln_T;
    }
}

std::optional<BoundaryNode> Boundary::saturation_point(double P, Root incipient_root,
                                                       std::optional<std::size_t> rich_in) {
    constexpr std::size_t first_K = BoundaryNode::first_K;
    BoundaryNode node{std::vector<double>(first_K + present_.size())};
    node.at[BoundaryNode::P] = std::log(P);
    estimate(node, incipient_root);
    for (std::size_t k = 0; rich_in && k < present_.size(); ++k) {
        node.at[first_K + k] = present_[k] == *rich_in ? -std::log(work_.z[*rich_in]) : ln_K_of_the_rest;
    }
    const Phase& feed = work_.state[0];
    const Phase& incipient = work_.state[1];
    const Root feed_root = incipient_root == Root::vapour ? Root::liquid : Root::vapour;
    for (int steps = 0; steps < max_start_steps && evaluate(node, feed_root, incipient_root); ++steps) {
        if (work_.state[0].root == work_.state[1].root) {
            // It is too hot for the liquid, or too cold for the vapour. Test: "start with one root".
            const bool too_hot = work_.state[0].root == Root::vapour;
            node.at[BoundaryNode::T] += too_hot ? -longest_node_ln_T_step : longest_node_ln_T_step;
            continue;
        }
        const double damping = steps < undamped_start_steps ? 1 : start_damping;
        const Vector before = incipient.x;
        for (std::size_t k = 0; k < present_.size(); ++k) {
            const double ln_K = feed.ln_phi[present_[k]] - incipient.ln_phi[present_[k]];
            node.at[first_K + k] = std::lerp(node.at[first_K + k], ln_K, damping);
        }
        compose(node);
        double slope = 0;
        double drift = 0;
        for (const std::size_t i : present_) {
            slope += feed.T * incipient.x[i] * (feed.ln_phi_T[i] - incipient.ln_phi_T[i]);
            drift += std::abs(incipient.x[i] - before[i]);
        }
        if (drift + std::abs(ln_total_) < start_tolerance)
            return converge(node, BoundaryNode::P) ? std::optional(node) : std::nullopt;
        node.at[BoundaryNode::T] -=
            std::clamp(ln_total_ / slope, -longest_node_ln_T_step, longest_node_ln_T_step);
    }
    return std::nullopt;
}

std::optional<BoundaryNode> Boundary::with_incipient_phase(BoundaryNode node, const TrialPhase& trial) {
    compose(node);
    const Root feed_root = roots_of(node).first;
    for (std::size_t k = 0; k < present_.size(); ++k) {
        node.at[BoundaryNode::first_K + k] =
            std::log(std::max(trial.W[present_[k]], 1e-300) / work_.z[present_[k]]);
    }
    if (!evaluate(node, feed_root, trial.root)) return std::nullopt;
    for (const std::size_t held : {BoundaryNode::P, BoundaryNode::T}) {
        if (BoundaryNode attempt = node; converge(attempt, held)) return attempt;
    }
    return std::nullopt;
}

}  // namespace isenthalp::thermo
