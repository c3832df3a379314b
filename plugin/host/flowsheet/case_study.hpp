#pragma once

#include "plugin/host/flowsheet/flowsheet.hpp"
#include "plugin/host/program/session.hpp"

namespace isenthalp::host {

namespace option {
inline constexpr Option sweep{"sweep", "NAME.PARAMETER=FROM..TO",
                              "solve for each value in a range, or in a list A,B,C, and write CSV"};
}

/// Carries out --sweep. Each case is solved from the start, and one that fails leaves the others be.
ExitStatus run_case_study(Session& session, const Arguments& arguments, FlowsheetDocument document,
                          const ish::Package& package);

}  // namespace isenthalp::host
