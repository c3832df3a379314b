/// The search for the input that meets one hold, while the others stand still.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "plugin/host/flowsheet/block_solver.hpp"

namespace isenthalp::host {

/// Nothing is known of how the target answers to the input, not even in which direction. So the search
/// walks outward on both sides, always on the one that is nearer the goal, until the target passes
/// the goal. Then it closes in by Alefeld, Potra and Shi's method (TOMS 748).
class HoldSearch {
public:
    HoldSearch(Flowsheet& sheet, const Hold& hold, BlockSolver& solver);

    const Hold& hold() const { return hold_; }
    /// Of the target over the goal, in molar SI. Throws ish::Error if the target has no value.
    double excess() const;
    /// How far from the goal the target may end.
    double tolerance() const;
    /// A change of the input that is neither lost in the noise nor likely to upset a unit.
    double modest_step() const;
    /// Whether the goal is a limit that is kept with the input at rest.
    bool is_idle() const;
    bool is_met() const;

    /// Leaves the block solved with the hold met. Throws ish::Error.
    void meet();
    /// For a limit: puts the input back at rest, if the limit is kept there. Returns whether it moved.
    bool relax();
    /// Where the block cannot be solved at the input's first value, looks for one where it can.
    bool find_footing();

    [[noreturn]] void fail(std::string_view cause) const;

private:
    struct Trial {
        double setting, excess;
    };
    /// One side of the search.
    struct Front {
        Trial last;
        double step;
        std::optional<double> wall = {};  ///< the nearest setting at which the block failed
        int trials = 0;
        bool open = true;
    };

    /// Solves the block there; nothing if it fails. The excess is exactly zero within the tolerance.
    std::optional<Trial> attempt(double setting);
    /// Takes one step. Returns whether the hold is met.
    bool advance(Front& front);
    void close_in(Trial from, Trial to);
    [[noreturn]] void fail_at_nearest(const Front& front);

    Flowsheet& sheet_;
    const Hold& hold_;
    BlockSolver& solver_;
    std::string obstacle_;  ///< why the last attempt that failed did
};

}  // namespace isenthalp::host
