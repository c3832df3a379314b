/// What follows from a relief valve's set pressure and design: how it stands up to its back pressure.
#pragma once

#include "unitops/throttling/upstream.hpp"

namespace isenthalp::unitops::relief {

/// Kb, or Kw for a liquid: as given, or from the chart for a balanced-bellows valve, or else 1. Warns
/// of pressures that do not fit the setting. Throws Error beyond the chart.
double back_pressure_factor(const Unit& unit, const throttling::Upstream& upstream, Solution& solution);

}  // namespace isenthalp::unitops::relief
