/// Meets all the holds of a block, each of which may disturb the others.
#include <Eigen/LU>
#include <algorithm>

#include "plugin/host/flowsheet/hold_search.hpp"

namespace isenthalp::host {
namespace {

constexpr int max_hold_rounds = 50, max_newton_steps = 30, max_step_halvings = 12;
/// Of a modest step, for a derivative.
constexpr double probe_share = 0.01;

/// Newton's method on several holds at once. Taking turns would never settle where each input moves
/// the other's target more than its own, as two flows do that are mixed to a flow and a temperature.
class JointSearch {
public:
    JointSearch(Flowsheet& sheet, std::vector<HoldSearch*> searches, BlockSolver& solver)
        : sheet_(sheet), searches_(std::move(searches)), solver_(solver), size_(std::ssize(searches_)) {}

    /// Leaves the block solved, as near to the goals as it came.
    void run() {
        Eigen::VectorXd x(size_), tolerances(size_);
        for (Eigen::Index i = 0; i < size_; ++i) {
            x[i] = searches_[i]->hold().setting(sheet_);
            tolerances[i] = searches_[i]->tolerance();
        }
        Eigen::VectorXd excess = excess_at(x);
        for (int step = 0; step < max_newton_steps && (excess.array().abs() > tolerances.array()).any();
             ++step) {
            if (!improve(x, excess)) break;
        }
        excess_at(x);
    }

private:
    /// Throws ish::Error.
    Eigen::VectorXd excess_at(const Eigen::VectorXd& x) {
        for (Eigen::Index i = 0; i < size_; ++i) searches_[i]->hold().set(sheet_, x[i]);
        solver_.converge();
        Eigen::VectorXd excess(size_);
        for (Eigen::Index i = 0; i < size_; ++i) excess[i] = searches_[i]->excess();
        return excess;
    }

    std::optional<Eigen::VectorXd> try_excess_at(const Eigen::VectorXd& x) {
        try {
            return excess_at(x);
        } catch (const ish::Error&) {
            return std::nullopt;
        }
    }

    /// One step, halved until the step that would follow it is shorter (Deuflhard's test, which needs no
    /// common scale for the targets). False if there is none.
    bool improve(Eigen::VectorXd& x, Eigen::VectorXd& excess) {
        Eigen::VectorXd probes(size_);
        for (Eigen::Index j = 0; j < size_; ++j) {
            probes[j] = probe_share * searches_[j]->modest_step();
            if (x[j] + probes[j] > searches_[j]->hold().highest) probes[j] = -probes[j];
        }
        Eigen::MatrixXd response(size_, size_);
        for (Eigen::Index j = 0; j < size_; ++j) {
            const auto moved = try_excess_at(x + probes[j] * Eigen::VectorXd::Unit(size_, j));
            if (!moved) return false;
            response.col(j) = *moved - excess;
        }
        const Eigen::PartialPivLU<Eigen::MatrixXd> inverse(response);
        const Eigen::VectorXd step = inverse.solve(excess);  // in probes
        if (!step.allFinite()) return false;
        for (int halvings = 0; halvings < max_step_halvings; ++halvings) {
            Eigen::VectorXd next = x - std::ldexp(1.0, -halvings) * step.cwiseProduct(probes);
            for (Eigen::Index j = 0; j < size_; ++j)
                next[j] = std::clamp(next[j], searches_[j]->hold().lowest, searches_[j]->hold().highest);
            const auto found = try_excess_at(next);
            if (!found || !(inverse.solve(*found).norm() < step.norm())) continue;
            x = next;
            excess = *found;
            return true;
        }
        return false;
    }

    Flowsheet& sheet_;
    std::vector<HoldSearch*> searches_;
    BlockSolver& solver_;
    Eigen::Index size_;
};

/// Solves the block at the inputs' first values or, if a unit fails or a target has no value there, nearby.
void start_holds(std::vector<HoldSearch>& searches, BlockSolver& solver) {
    try {
        solver.converge();
    } catch (const ish::Error&) {
        if (std::ranges::none_of(searches, &HoldSearch::find_footing)) throw;
    }
    for (HoldSearch& search : searches) {
        try {
            search.excess();
        } catch (const ish::Error& error) {
            if (!search.find_footing()) search.fail(error.what());
        }
    }
}

/// Each hold that is not met moves its own input. If `forgiving`, one that fails waits for the others.
void take_turns(Flowsheet& sheet, std::vector<HoldSearch>& searches, BlockSolver& solver, bool forgiving) {
    for (HoldSearch& search : searches) {
        const double setting = search.hold().setting(sheet);
        try {
            if (!search.is_met()) search.meet();
        } catch (const ish::Error&) {
            if (!forgiving) throw;
            search.hold().set(sheet, setting);
            solver.converge();
        }
    }
}

}  // namespace

void solve_block(Flowsheet& sheet, const Block& block, BlockSolver& solver) {
    std::vector<HoldSearch> searches;
    searches.reserve(block.holds.size());
    for (const std::size_t position : block.holds)
        searches.emplace_back(sheet, sheet.holds[position], solver);
    start_holds(searches, solver);
    for (int round = 0;; ++round) {
        const auto unmet = std::ranges::find_if_not(searches, &HoldSearch::is_met);
        if (unmet == searches.end()) {
            // What another hold did may have made a limit's own work needless.
            if (searches.size() < 2 || round >= max_hold_rounds ||
                std::ranges::none_of(searches, &HoldSearch::relax))
                return;
            continue;
        }
        if (round >= max_hold_rounds) unmet->fail("another hold works against it");
        std::vector<HoldSearch*> active;
        for (HoldSearch& search : searches) {
            if (!search.is_idle()) active.push_back(&search);
        }
        if (active.size() > 1) JointSearch(sheet, active, solver).run();
        take_turns(sheet, searches, solver, round == 0 && searches.size() > 1);
    }
}

}  // namespace isenthalp::host
