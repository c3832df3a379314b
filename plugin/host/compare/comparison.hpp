/// The `compare` command: one fluid under several models.
#pragma once

#include <string>
#include <vector>

#include "plugin/host/output/charted_table.hpp"
#include "plugin/host/program/session.hpp"
#include "plugin/host/states/fluid.hpp"

namespace isenthalp::host {

namespace option {
inline constexpr Option rows{"rows", "", "for a file, give each model's value for each row, not the summary"};
}

/// A row for each model, with its deviations from the first.
ChartedTable compare_state(Session& session, const Arguments& arguments, const std::vector<Fluid>& models);

/// Each model against the measured columns of a CSV file.
ChartedTable compare_measurements(Session& session, const Arguments& arguments,
                                  const std::vector<Fluid>& models);

}  // namespace isenthalp::host
