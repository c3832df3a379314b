/// Flashing and cavitation of a liquid, in the terms that makers use.
///
///     xF = (P1 - P2) / (P1 - Pv)          sigma = 1 / xF
///
/// The first bubbles collapse audibly when xF passes the maker's xFz. The whole vena contracta is
/// below the vapour pressure Pv once xF passes FL^2. From xF = 1 the bubbles survive: it flashes.
#pragma once

#include "unitops/valve/duty.hpp"

namespace isenthalp::unitops::valve {

/// xFz, given or estimated, at the inlet's pressure.
double cavitation_onset(const Unit& unit, const Duty& duty);

/// For an inlet that is a liquid.
void add_cavitation(const Unit& unit, const Duty& duty, Solution& solution);

}  // namespace isenthalp::unitops::valve
