#include "plugin/host/states/row_tally.hpp"

#include <fmt/core.h>

#include "plugin/host/program/terminal.hpp"

namespace isenthalp::host {

void RowTally::add(std::size_t number, Outcome outcome, std::string_view message) {
    ++rows_;
    if (outcome == Outcome::solved && message.empty()) return;
    unreadable_ = unreadable_ || outcome == Outcome::unreadable;
    Kind& kind = outcome == Outcome::solved ? warned_ : failed_;
    if (kind.count++ == 0) kind.first = fmt::format("{} {}: {}", place_, number, message);
}

ExitStatus RowTally::conclude(Session& session) const {
    if (warned_.count > 0)
        session.warn(fmt::format("{} of {} rows have warnings; {}", warned_.count, rows_, warned_.first));
    if (failed_.count == 0) return exit_solved;
    report("error", fmt::format("{} of {} rows failed; {}", failed_.count, rows_, failed_.first));
    return unreadable_ ? exit_bad_input : exit_calculation_failed;
}

}  // namespace isenthalp::host
