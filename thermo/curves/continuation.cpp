#include "thermo/curves/continuation.hpp"

#include <algorithm>
#include <cmath>

namespace isenthalp::thermo {
namespace {

constexpr std::size_t max_line_nodes = 480;
/// Steps are measured in full steps; see `full_step`.
constexpr double shortest_boundary_step = 1e-4;

/// The greatest change of a coordinate from one node to the next: enough for a smooth plot.
double full_step(const BoundaryNode& node, std::size_t k, const BoundaryWindow& window) {
    switch (k) {
        case BoundaryNode::T: return 0.015;
        case BoundaryNode::P: return std::clamp(0.05 * window.typical_P / std::exp(node.at[k]), 0.04, 0.3);
        case BoundaryNode::feed_density: return 0.3;
        default: return 0.1 + 0.1 * std::abs(node.at[k]);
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
double avoid_critical_point(double value, double change, double size) {
    const double steps_away = -value / change;
    const bool too_near = std::abs(value + change) < 0.02 * size;
    if (steps_away < 0) return change;
    if (steps_away < 0.65 || too_near) return -2 * value;
    return steps_away < 1.5 ? -0.6 * value : change;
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

        if (held >= BoundaryNode::density_ratio && std::abs(last.at[last.widest_difference()]) < 0.3) {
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
        if (miss > 0.3 * std::max(size, length)) return false;
        orient(next, held, change);
        next.stable = boundary_.find_third_phase() == nullptr;
        nodes_.push_back(std::move(next));
        line_.complete = at_edge || nodes_.back().at[BoundaryNode::T] < std::log(window_.lowest_T);
        return true;
    }

private:
    /// Along the cubic through the last two nodes, if the held coordinate is a fair measure between them.
    [[nodiscard]] BoundaryNode predict(std::size_t held, double value) const {
        const BoundaryNode& last = nodes_.back();
        const double change = value - last.at[held];
        if (nodes_.size() > 1) {
            const BoundaryNode& before = nodes_[nodes_.size() - 2];
            const double pace = std::abs(before.tangent[held] / before.tangent[leading_coordinate(before)]);
            if (before.tangent[held] * change > 0 && pace > 0.7 &&
                (last.at[held] - before.at[held]) / change > 0.3) {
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
    const bool near_critical = std::abs(node.at[node.widest_difference()]) < 0.3;
    const auto first = node.tangent.begin() + (near_critical ? BoundaryNode::density_ratio : BoundaryNode::T);
    const auto slower = [](double a, double b) { return std::abs(a) < std::abs(b); };
    return std::max_element(first, node.tangent.end(), slower) - node.tangent.begin();
}

bool lies_between(const BoundaryNode& node, const BoundaryNode& a, const BoundaryNode& b) {
    const std::size_t k = leading_coordinate(a);
    const double share = (node.at[k] - a.at[k]) / (b.at[k] - a.at[k]);
    if (!(share > -0.01 && share < 1.01)) return false;
    const BoundaryNode on_line = interpolate(a, b, k, node.at[k]);
    return std::ranges::equal(node.at, on_line.at, [](double u, double v) { return std::abs(u - v) < 0.01; });
}

BoundaryLine follow_boundary(Boundary& boundary, BoundaryNode start, const BoundaryWindow& window,
                             bool stable_only) {
    BoundaryLine line{{std::move(start)}};
    LineFollower follower(boundary, window, line);
    double size = 0.25;
    while (!line.complete && size > shortest_boundary_step && line.nodes.size() < max_line_nodes) {
        size = follower.advance(size) ? std::min(1.0, 1.6 * size) : size / 2;
        // The start may lie a little short of the stable stretch.
        const bool settled = line.nodes.size() > 6 || std::ranges::any_of(line.nodes, &BoundaryNode::stable);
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
    const std::size_t k = a.widest_difference();
    for (int halvings = 0; halvings < 3 && std::abs(a.at[k]) > narrowest; ++halvings) {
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
    const std::size_t k = leading_coordinate(a);
    for (int bisections = 0; bisections < 10; ++bisections) {
        auto middle = node_between(boundary, a, b, k, (a.at[k] + b.at[k]) / 2);
        if (!middle) break;
        middle->stable = boundary.find_third_phase() == nullptr;
        (middle->stable == a.stable ? a : b) = *middle;
    }
    return a.stable ? b : a;
}

BoundaryNode locate_maximum(Boundary& boundary, BoundaryNode a, BoundaryNode b, std::size_t coordinate) {
    const std::size_t k = leading_coordinate(a);
    BoundaryNode peak = a;
    for (int round = 0; round < 3; ++round) {
        double rising = a.at[k];
        double falling = b.at[k];
        for (int bisections = 0; bisections < 40; ++bisections) {
            peak = interpolate(a, b, k, (rising + falling) / 2);
            (peak.tangent[coordinate] > 0 ? rising : falling) = peak.at[k];
        }
        // Beside a critical point the cubic is better than Newton's method.
        if (std::abs(peak.at[peak.widest_difference()]) < 0.01) break;
        const auto exact = node_between(boundary, a, b, k, peak.at[k]);
        if (!exact) break;
        peak = *exact;
        if (std::abs(peak.tangent[coordinate]) < 1e-7) break;
        (peak.tangent[coordinate] > 0 ? a : b) = peak;
    }
    return peak;
}

}  // namespace isenthalp::thermo
