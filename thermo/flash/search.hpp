// Meeting a specification by a search over simpler flashes, along ln T or ln P.
//
// A probe is one such flash, and its miss is by how much it exceeds the specification. For a value that only
// rises or only falls:
//
// 1. Step towards the answer, in growing steps, until the miss changes its sign (`solve_monotonic`).
// 2. Narrow that bracket by Alefeld, Potra and Shi's method (ACM Trans. Math. Softw. 21, 1995), in `narrow`.
//    Each flash starts from the phases of an earlier one.
// 3. If the bracket closes while the miss is still large, the value jumps there, as when a pure fluid boils.
//    The answer then has the phases of both sides, in the amounts of the lever rule (`join`).
#pragma once

#include <cmath>

#include "thermo/flash/workspace.hpp"
#include "thermo/numerics/function_ref.hpp"

namespace isenthalp::thermo {

class Search {
public:
    /// Leaves in `work.state` the equilibrium at a value of ln T or ln P. It may use the guess.
    using Flash = FunctionRef<Outcome(double, const State*)>;

    struct Probe {
        double at = unknown;    ///< ln T or ln P
        double miss = unknown;  ///< of the target, without dimension; NaN where the flash failed
        unsigned labels = 0;
        double least_density = 0;  ///< reduced, among the phases
        double next_density = 0;   ///< of the second lightest
        double vapour = 0;         ///< its amount
    };

    /// A search over TP flashes uses `work.inner`; one over PH flashes, which may search, `work.outer`.
    Search(Workspace& work, Straddle& sides, Specification target, Flash flash);

    Probe probe(double at);
    [[nodiscard]] bool meets(Probe probe) const { return std::abs(probe.miss) <= tolerance_; }

    /// For a vapour fraction: from now on a state with the labels of `like` has its miss too.
    void overrule(Probe like) { overruled_ = like; }

    /// Finds the root between two probes that were the last on either side of it.
    bool narrow(Probe a, Probe b);

    /// For a target that rises with T, and for one that falls as P rises.
    Outcome solve_for_temperature(double T_start);
    Outcome solve_for_pressure(double P_start);

    /// Why nothing was found.
    [[nodiscard]] Failure failure() const;

private:
    Outcome solve_monotonic(double start, double low, double high, double step);
    bool join();
    [[nodiscard]] Failure failure_to_join() const;

    Workspace& work_;
    Straddle& sides_;
    Specification target_;
    Flash flash_;
    double tolerance_;
    const State* guess_ = nullptr;
    Probe overruled_;
    double last_T_ = unknown, last_P_ = unknown;  // of the last flash that succeeded
    Outcome trouble_;
    bool excluded_below_ = false, excluded_above_ = false;
};

/// At a given P: h, s or v.
Outcome search_temperature(Workspace& work, double P, Specification target, double T_start);

/// At a given T: s or v.
Outcome search_pressure(Workspace& work, double T, Specification target, double P_start);

}  // namespace isenthalp::thermo
