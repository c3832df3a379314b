#pragma once

#include <string>

#include "plugin/host/program/arguments.hpp"
#include "plugin/host/report/plot.hpp"

namespace isenthalp::host {

/// The result of `curve` and of `compare`.
struct ChartedTable {
    std::string csv;
    Plot plot;
    ExitStatus status = exit_solved;
};

/// Writes the CSV to --output or standard output, and the chart to --plot if that is given.
ExitStatus deliver(const ChartedTable& table, const Arguments& arguments);

}  // namespace isenthalp::host
