// The flashes at a given volume, each a search over simpler ones.
#pragma once

#include "thermo/flash/workspace.hpp"

namespace isenthalp::thermo {

Outcome tv_flash(Workspace& work, double T, double v);
Outcome pv_flash(Workspace& work, double P, double v, Solution solution);
Outcome uv_flash(Workspace& work, double u, double v, const State* guess);

}  // namespace isenthalp::thermo
