// The one entry to every flash.
#pragma once

#include <span>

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

/// Refuses a value that no flash accepts.
Outcome check_bounds(Specification specification);

void review_ideal_gas(const Compound& compound, double T, Warnings& warnings);

/// Lets the model and the ideal gases judge each phase of `state`. If the caller `imposed` the phases,
/// they need not be stable.
Outcome review_ranges(const Package& package, const State& state, bool imposed, Warnings& warnings);

}  // namespace isenthalp::thermo
