/// The `compare` command: one fluid under several models.
#pragma once

#include <string>
#include <vector>

#include "plugin/host/fluid.hpp"
#include "plugin/host/session.hpp"

namespace isenthalp::host {

namespace option {
inline constexpr Option rows{"rows", "", "for a file, give each model's value for each row, not the summary"};
}

struct Comparison {
    std::string csv;
    bool any_solved = false;
};

/// A row for each model, with its deviations from the first.
Comparison compare_state(Session& session, const Arguments& arguments, const std::vector<Fluid>& models);

/// Each model against the measured columns of a CSV file.
Comparison compare_measurements(Session& session, const Arguments& arguments,
                                const std::vector<Fluid>& models);

}  // namespace isenthalp::host
