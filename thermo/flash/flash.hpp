// The one entry to every flash.
#pragma once

#include <span>

#include "thermo/flash/limits.hpp"
#include "thermo/flash/workspace.hpp"

namespace isenthalp::thermo {

struct FlashRequest {
    /// In either order: T or P with any other variable but u, or u with v.
    Specification first, second;
    PhaseRules rules{};
    Solution solution = Solution::normal;
    const State* guess = nullptr;  ///< a nearby state, which must not be `work.state`
};

/// Checks mole fractions, and writes them to `z` so that they sum to exactly 1.
Outcome normalise(std::span<const double> fractions, Vector& z);

/// Checks mole fractions and makes them the workspace's feed.
Outcome set_feed(Workspace& work, std::span<const double> fractions);

/// Leaves the equilibrium state of the feed in `work.state`, once it has passed the checks.
/// Allocates nothing, and is bounded in iterations.
Outcome flash(Workspace& work, const FlashRequest& request, Warnings& warnings);

/// Refuses a pair of variables, or rules, that no flash accepts.
Outcome check_plan(const FlashRequest& request);

}  // namespace isenthalp::thermo
