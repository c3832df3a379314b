#include "thermo/curves/continuation.hpp"

#include <algorithm>
#include <cmath>

namespace isenthalp::thermo {
namespace {

constexpr std::size_t max_line_nodes = 480;
/// Steps are measured in full steps; see `full_step`.
constexpr double first_boundary_step = 0.25;
constexpr double boundary_step_growth = 1.6;
constexpr double shortest_boundary_step = 1e-4;
/// A node that Newton's method moved by more than this part of its step may be on another line.
/// Test: "node far from its prediction".
constexpr double largest_correction = 0.3;
/// A node is near a critical point if every ln K, and the ln of the ratio of densities, is smaller than this.
/// Test: "an azeotrope is not taken for a critical point".
constexpr double near_critical_difference = 0.3;
/// The start of a line may lie a little short of its stable stretch: by this many nodes at most.
/// Test: "start short of a stable stretch".
constexpr std::size_t most_unstable_first_nodes = 6;

bool is_near_critical(const BoundaryNode& node) {
    return std::abs(node.at[node.widest_difference()]) < near_critical_difference;
}

/// The greatest change of a coordinate from one node to the next: enough for a smooth plot.
double full_step(const BoundaryNode& node, std::size_t k, const BoundaryWindow& window) {
    constexpr double in_ln_T = 0.015;
    constexpr double in_P = 0.05;  // of the typical pressure, within the next two in ln P
    constexpr double least_in_ln_P = 0.04;
    constexpr double most_in_ln_P = 0.3;
    constexpr double in_ln_density = 0.3;
    constexpr double in_ln_K = 0.1;  // and as much again for each unit of ln K
    switch (k) {
        case BoundaryNode::T: return in_ln_T;
        case BoundaryNode::P:
            return std::clamp(in_P * window.typical_P / std::exp(node.at[k]), least_in_ln_P, most_in_ln_P);
        case BoundaryNode::feed_density: return in_ln_density;
        default: return in_ln_K + in_ln_K * std::abs(node.at[k]);
    }
}

/// The length of `change` in full steps.
template <class Change>
double length_in_steps(const BoundaryNode& node, const BoundaryWindow& window, Change change) {
    double length = 0;
    for (std::size_t k = 0; k < node.at.size(); ++k)
        length = std::max(length, std::abs(change(k)) / full_step(node, k, window));
    return length;
}

/// Makes the tangent point the way in which coordinate k changes by `change`.
void orient(BoundaryNode& node, std::size_t k, double change) {
    if (node.tangent[k] * change > 0) return;
    for (double& slope : node.tangent) slope = -slope;
}

/// The equations are singular at a critical point, where `value` is zero. This changes a step so that
/// it stops well short of that point, or ends as far beyond it as it starts before.
/// Test: "a nearly pure feed's envelope closes at the pure critical point".
double avoid_critical_point(double value, double change, double size) {
    constexpr double nearest_landing = 0.02;  // in `value`, for a full step
    constexpr double leap_within = 0.65;      // steps from the critical point
    constexpr double slow_within = 1.5;
    constexpr double slow_part = 0.6;  // of the way that is left
    const double steps_away = -value / change;
    const bool too_near = std::abs(value + change) < nearest_landing * size;
    if (steps_away < 0) return change;
    if (steps_away < leap_within || too_near) return -2 * value;
    return steps_away < slow_within ? -slow_part * value : change;
}

class LineFollower {
public:
    LineFollower(Boundary& boundary, const BoundaryWindow& window, BoundaryLine& line)
        : boundary_(boundary), window_(window), line_(line), nodes_(line.nodes) {}

    /// Appends a node about `size` full steps on, and returns whether it could.
    bool advance(double size) {
        const BoundaryNode& last = nodes_.back();
        std::size_t held = leading_coordinate(last);
        const double scale =
            size / length_in_steps(last, window_, [&](std::size_t k) { return last.tangent[k]; });
        double change = scale * last.tangent[held];

        if (held >= BoundaryNode::density_ratio && is_near_critical(last)) {
            change = avoid_critical_point(last.at[held], change, size);
        }
        BoundaryNode guess = predict(held, last.at[held] + change);
        const bool at_edge = clip(guess, held, change);

        BoundaryNode next = guess;
        if (!boundary_.converge(next, held)) return false;
        const double miss =
            length_in_steps(last, window_, [&](std::size_t k) { return next.at[k] - guess.at[k]; });
        const double length =
            length_in_steps(last, window_, [&](std::size_t k) { return guess.at[k] - last.at[k]; });
        if (miss > largest_correction * std::max(size, length)) return false;
        orient(next, held, change);
        next.stable = boundary_.find_third_phase() == nullptr;
        nodes_.push_back(std::move(next));
        line_.complete = at_edge || nodes_.back().at[BoundaryNode::T] < std::log(window_.lowest_T);
        return true;
    }

private:
    /// Along the cubic through the last two nodes, if the held coordinate is a fair measure between them.
    /// Otherwise along the tangent. Test: "a nearly pure feed's envelope closes at the pure critical point".
    [[nodiscard]] BoundaryNode predict(std::size_t held, double value) const {
        constexpr double least_pace = 0.7;  // of the held coordinate at the node before, against the fastest
        constexpr double least_base = 0.3;  // the last step in it, against this one
        const BoundaryNode& last = nodes_.back();
        const double change = value - last.at[held];
        if (nodes_.size() > 1) {
            const BoundaryNode& before = nodes_[nodes_.size() - 2];
            const double pace = std::abs(before.tangent[held] / before.tangent[leading_coordinate(before)]);
            if (before.tangent[held] * change > 0 && pace > least_pace &&
                (last.at[held] - before.at[held]) / change > least_base) {
                return interpolate(before, last, held, value);
            }
        }
        BoundaryNode guess = last;
        for (std::size_t k = 0; k < guess.at.size(); ++k)
            guess.at[k] += change * last.tangent[k] / last.tangent[held];
        return guess;
    }

    /// Shortens a step that leaves the window's pressures, so that it ends on the edge.
    bool clip(BoundaryNode& guess, std::size_t& held, double& change) const {
        const BoundaryNode& last = nodes_.back();
        constexpr std::size_t P = BoundaryNode::P;
        const double edge = std::clamp(guess.at[P], std::log(window_.lowest_P), std::log(window_.highest_P));
        if (edge == guess.at[P]) return false;
        held = P;
        change = guess.at[P] - last.at[P];
        const double share = (edge - last.at[P]) / change;
        for (std::size_t k = 0; k < guess.at.size(); ++k)
            guess.at[k] = std::lerp(last.at[k], guess.at[k], share);
        return true;
    }

    Boundary& boundary_;
    const BoundaryWindow& window_;
    BoundaryLine& line_;
    std::vector<BoundaryNode>& nodes_;
};

/// The converged node at which coordinate k has `value`, between a and b.
std::optional<BoundaryNode> node_between(Boundary& boundary, const BoundaryNode& a, const BoundaryNode& b,
                                         std::size_t k, double value) {
    BoundaryNode node = interpolate(a, b, k, value);
    if (!boundary.converge(node, k)) return std::nullopt;
    orient(node, k, b.at[k] - a.at[k]);
    return node;
}

}  // namespace

std::size_t leading_coordinate(const BoundaryNode& node) {
    const auto first =
        node.tangent.begin() + (is_near_critical(node) ? BoundaryNode::density_ratio : BoundaryNode::T);
    const auto slower = [](double a, double b) { return std::abs(a) < std::abs(b); };
    return std::max_element(first, node.tangent.end(), slower) - node.tangent.begin();
}

bool lies_between(const BoundaryNode& node, const BoundaryNode& a, const BoundaryNode& b) {
    constexpr double slack = 0.01;  // in each coordinate, and in the share of the way from a to b
    const std::size_t k = leading_coordinate(a);
    const double share = (node.at[k] - a.at[k]) / (b.at[k] - a.at[k]);
    if (!(share > -slack && share < 1 + slack)) return false;
    const BoundaryNode on_line = interpolate(a, b, k, node.at[k]);
    return std::ranges::equal(node.at, on_line.at,
                              [](double u, double v) { return std::abs(u - v) < slack; });
}

BoundaryLine follow_boundary(Boundary& boundary, BoundaryNode start, const BoundaryWindow& window,
                             bool stable_only) {
    BoundaryLine line{{std::move(start)}};
    LineFollower follower(boundary, window, line);
    double size = first_boundary_step;
    while (!line.complete && size > shortest_boundary_step && line.nodes.size() < max_line_nodes) {
        size = follower.advance(size) ? std::min(1.0, boundary_step_growth * size) : size / 2;
        const bool settled = line.nodes.size() > most_unstable_first_nodes ||
                             std::ranges::any_of(line.nodes, &BoundaryNode::stable);
        if (stable_only && settled && !line.nodes.back().stable) break;
    }
    return line;
}

bool spans_critical_point(const BoundaryNode& a, const BoundaryNode& b) {
    double alignment = 0;
    for (std::size_t k = BoundaryNode::density_ratio; k < a.at.size(); ++k) alignment += a.at[k] * b.at[k];
    return alignment < 0;
}

BoundaryNode locate_critical_point(Boundary& boundary, BoundaryNode a, BoundaryNode b) {
    // The cubic's error falls as the fourth power of the gap, until rounding takes over.
    constexpr double narrowest = 0.03;
    constexpr int max_halvings = 3;
    const std::size_t k = a.widest_difference();
    for (int halvings = 0; halvings < max_halvings && std::abs(a.at[k]) > narrowest; ++halvings) {
        const auto nearer_a = node_between(boundary, a, b, k, a.at[k] / 2);
        const auto nearer_b = node_between(boundary, a, b, k, b.at[k] / 2);
        if (!nearer_a || !nearer_b) break;
        a = *nearer_a;
        b = *nearer_b;
    }
    BoundaryNode critical = interpolate(a, b, k, 0);
    critical.at[BoundaryNode::density_ratio] = 0;
    return critical;
}

BoundaryNode locate_third_phase(Boundary& boundary, BoundaryNode a, BoundaryNode b) {
    constexpr int max_bisections = 10;
    const std::size_t k = leading_coordinate(a);
    for (int bisections = 0; bisections < max_bisections; ++bisections) {
        auto middle = node_between(boundary, a, b, k, (a.at[k] + b.at[k]) / 2);
        if (!middle) break;
        middle->stable = boundary.find_third_phase() == nullptr;
        (middle->stable == a.stable ? a : b) = *middle;
    }
    return a.stable ? b : a;
}

BoundaryNode locate_maximum(Boundary& boundary, BoundaryNode a, BoundaryNode b, std::size_t coordinate) {
    // Each round finds the peak of the cubic by bisection, and makes the true node there one end of the next.
    constexpr int max_rounds = 3;
    constexpr int max_bisections = 40;
    constexpr double flat_slope = 1e-7;
    constexpr double beside_critical = 0.01;  // in ln K; there the cubic is better than Newton's method
    const std::size_t k = leading_coordinate(a);
    BoundaryNode peak = a;
    for (int round = 0; round < max_rounds; ++round) {
        double rising = a.at[k];
        double falling = b.at[k];
        for (int bisections = 0; bisections < max_bisections; ++bisections) {
            peak = interpolate(a, b, k, (rising + falling) / 2);
            (peak.tangent[coordinate] > 0 ? rising : falling) = peak.at[k];
        }
        if (std::abs(peak.at[peak.widest_difference()]) < beside_critical) break;
        const auto exact = node_between(boundary, a, b, k, peak.at[k]);
        if (!exact) break;
        peak = *exact;
        if (std::abs(peak.tangent[coordinate]) < flat_slope) break;
        (peak.tangent[coordinate] > 0 ? a : b) = peak;
    }
    return peak;
}

}  // namespace isenthalp::thermo
