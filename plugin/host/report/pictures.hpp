/// The pictures of a report, as <svg> elements. `system` is an ish_unit_system.
#pragma once

#include <cstdint>
#include <string>

#include "plugin/host/flowsheet/flowsheet.hpp"

namespace isenthalp::host {

/// Laid out by Graphviz.
std::string flowsheet_diagram(const Flowsheet& sheet, std::int32_t system);

struct ValveCharts {
    std::string on_envelope;  ///< pressure against temperature
    std::string on_enthalpy;  ///< pressure against enthalpy
    std::string caveat;       ///< why the phase boundary is missing, if it is
};

ValveCharts valve_charts(const Flowsheet& sheet, const Equipment& valve, std::int32_t system);

}  // namespace isenthalp::host
