// The one entry to every flash.
//
// 1. Refuse a specification that no flash accepts (limits.hpp).
// 2. Hand it to its solver: tp_flash, isobaric_flash, isochoric_flash, vapour_fraction_flash or scan.
// 3. Check the answer's mass balance and specification afresh.
// 4. Gather warnings from the model, the ideal gases and the solids.
// 5. Give the phases the labels that the caller allows.
//
// Throughout the solvers, a comment that ends in `Test: "name"` tells which state in tests/thermo needs that
// safeguard, and `Effort test` which one takes more evaluations without that shortcut.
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
