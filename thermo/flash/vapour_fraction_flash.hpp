#pragma once

#include "thermo/flash/workspace.hpp"

namespace isenthalp::thermo {

/// The flash at a given T or P and vapour fraction. At 0 and 1, the bubble and dew points, the
/// incipient phase is returned too, with no amount.
Outcome vapour_fraction_flash(Workspace& work, Specification given, double fraction, Solution solution);

}  // namespace isenthalp::thermo
