#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "plugin/host/program/command.hpp"
#include "plugin/host/program/session.hpp"

namespace isenthalp::host {

/// Counts the rows of a result that have a message, so that nobody has to read them all to find out.
class RowTally {
public:
    enum class Outcome { solved, failed, unreadable };

    /// `place` is what a row's number counts, such as "line".
    explicit RowTally(std::string_view place) : place_(place) {}

    void add(std::size_t number, Outcome outcome, std::string_view message);
    std::size_t rows() const { return rows_; }
    /// Warns of the first row with warnings, reports the first that failed, and gives the exit status.
    ExitStatus conclude(Session& session) const;

private:
    struct Kind {
        std::size_t count = 0;
        std::string first;
    };

    std::string_view place_;
    std::size_t rows_ = 0;
    Kind warned_, failed_;
    bool unreadable_ = false;
};

}  // namespace isenthalp::host
