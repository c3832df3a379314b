#pragma once

#include "thermo/flash/workspace.hpp"

namespace isenthalp::thermo {

/// The flash at a given pressure and enthalpy or entropy.
Outcome isobaric_flash(Workspace& work, double P, Specification energy, const State* guess = nullptr);

}  // namespace isenthalp::thermo
