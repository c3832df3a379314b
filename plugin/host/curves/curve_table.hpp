/// The curves of the `curve` command, as CSV and as lines to plot.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "plugin/host/fluid.hpp"
#include "plugin/host/session.hpp"
#include "plugin/host/states/specification.hpp"

namespace isenthalp::host {

struct CurveTable {
    std::string csv;
    ExitStatus status = exit_solved;
};

/// Isotherms or isobars: `held` is ISH_TEMPERATURE or ISH_PRESSURE.
CurveTable lines_of_constant(std::int32_t held, Session& session, const Arguments& arguments,
                             const Fluid& fluid, const std::vector<Assignment>& assignments);

/// A line of constant enthalpy from each inlet state.
CurveTable isenthalps(Session& session, const Arguments& arguments, const Fluid& fluid,
                      const std::vector<Assignment>& assignments);

/// These take an ish_unit_system.
CurveTable phase_envelope(const Fluid& fluid, std::int32_t system);
CurveTable inversion_curves(const Fluid& fluid, std::int32_t system);

}  // namespace isenthalp::host
