/// The heater that holds a downstream temperature.
#include <fmt/core.h>

#include <algorithm>
#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>

#include "plugin/host/flowsheet/block_solver.hpp"

namespace isenthalp::host {
namespace {

constexpr double hold_tolerance = 1e-5;  // K
constexpr double typical_cp = 40;        // J/(mol K), for the first step only
constexpr int max_hold_trials = 60, max_hold_rounds = 50;

class HoldSearch {
public:
    HoldSearch(Flowsheet& sheet, const Hold& hold, BlockSolver& solver)
        : sheet_(sheet), hold_(hold), heater_(sheet.units[hold.heater]), solver_(solver) {}

    bool is_met() const { return excess() == 0 || (hold_.at_least && duty() == 0 && excess() > 0); }

    void meet() {
        struct Trial {
            double duty, excess;
        };
        Trial last{duty(), excess()};
        double step = -last.excess * typical_cp * sheet_.streams[heater_.inlets.front()].material.flow();
        if (step == 0) fail("nothing flows through the heater");
        std::string obstacle = "the duty has too little effect";
        for (int i = 0; i < max_hold_trials; ++i) {
            Trial next{hold_.at_least ? std::max(last.duty + step, 0.0) : last.duty + step, 0};
            try {
                next.excess = excess_at(next.duty);
            } catch (const ish::Error& error) {
                obstacle = error.what();
                step /= 4;
                continue;
            }
            if (is_met()) return;
            if ((next.excess > 0) != (last.excess > 0)) {
                if (next.duty < last.duty) std::swap(last, next);
                std::uintmax_t trials = max_hold_trials;
                // The search ends at once on a zero, which leaves the flowsheet solved there.
                boost::math::tools::toms748_solve([this](double trial) { return excess_at(trial); },
                                                  last.duty, next.duty, last.excess, next.excess,
                                                  boost::math::tools::eps_tolerance<double>(), trials);
                if (is_met()) return;
                fail("the temperature jumps past it");
            }
            last = next;
            step *= 2;
        }
        fail(obstacle);
    }

    [[noreturn]] void fail(std::string_view cause) const {
        throw ish::Error(ISH_NO_SOLUTION,
                         fmt::format("{}: no duty of {} holds {} at {:.2f} K: {}", hold_.name, heater_.name,
                                     sheet_.streams[hold_.stream].name, hold_.temperature, cause));
    }

private:
    double duty() const { return heater_.value("duty").value(); }

    /// Of the stream's temperature over the one to hold; exactly zero within the tolerance.
    double excess() const {
        const double difference =
            sheet_.streams[hold_.stream].material.get(ISH_TEMPERATURE) - hold_.temperature;
        return std::abs(difference) < hold_tolerance ? 0 : difference;
    }

    double excess_at(double trial) {
        heater_.unit.set(heater_.unit.find_parameter("duty"), trial);
        solver_.converge();
        return excess();
    }

    const Flowsheet& sheet_;
    const Hold& hold_;
    Equipment& heater_;
    BlockSolver& solver_;
};

}  // namespace

void meet_holds(Flowsheet& sheet, const Block& block, BlockSolver& solver) {
    // Holds in one block disturb each other, so they take turns until none has to move.
    for (int round = 0;; ++round) {
        bool all_met = true;
        for (const std::size_t position : block.holds) {
            HoldSearch search(sheet, sheet.holds[position], solver);
            if (search.is_met()) continue;
            if (round == max_hold_rounds) search.fail("another hold works against it");
            all_met = false;
            search.meet();
        }
        if (all_met) return;
    }
}

}  // namespace isenthalp::host
