// Following one line of a phase boundary, through its critical points
// (Michelsen, Fluid Phase Equilib. 4, 1980).
//
// 1. Choose the coordinate that changes fastest along the line, and a step in it that suits a plot.
// 2. Predict the next node from the cubic through the last two.
// 3. Correct it by Newton's method, with that coordinate held (boundary.hpp), and test it for a third phase.
// 4. After a success lengthen the step. After a failure, or a node far from its prediction, halve it.
//
// The equations are singular at a critical point, so the steps leap across it, and it is interpolated later.
#pragma once

#include "thermo/curves/boundary.hpp"

namespace isenthalp::thermo {

/// The region in which a line is followed, in K and Pa.
struct BoundaryWindow {
    double lowest_T, lowest_P, highest_P;
    double typical_P;  ///< about the critical pressure; it spaces the nodes
};

struct BoundaryLine {
    std::vector<BoundaryNode> nodes;
    bool complete = false;  ///< it reached the edge of the window
};

/// The coordinate to hold: the one that changes fastest. Near a critical point it is one that is zero
/// for two identical phases, which keeps Newton's method away from that false solution.
std::size_t leading_coordinate(const BoundaryNode& node);

/// Whether the line between neighbouring nodes a and b passes through `node`.
bool lies_between(const BoundaryNode& node, const BoundaryNode& a, const BoundaryNode& b);

/// Follows the line from `start` in the direction of its tangent, until it leaves the window, a phase
/// ceases to exist, or, if `stable_only`, a third phase forms.
BoundaryLine follow_boundary(Boundary& boundary, BoundaryNode start, const BoundaryWindow& window,
                             bool stable_only);

/// Whether the two phases change places between neighbouring nodes.
bool spans_critical_point(const BoundaryNode& a, const BoundaryNode& b);

/// The critical point between two such nodes.
BoundaryNode locate_critical_point(Boundary& boundary, BoundaryNode a, BoundaryNode b);

/// A node just on the unstable side, between neighbouring nodes of which one is stable.
BoundaryNode locate_third_phase(Boundary& boundary, BoundaryNode a, BoundaryNode b);

/// The maximum of a coordinate between neighbouring nodes, at which it rises and falls.
BoundaryNode locate_maximum(Boundary& boundary, BoundaryNode a, BoundaryNode b, std::size_t coordinate);

}  // namespace isenthalp::thermo
