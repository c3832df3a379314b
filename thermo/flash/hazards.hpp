// Solids that the flash does not model, but that an engineer must hear of.
#pragma once

#include "thermo/flash/workspace.hpp"

namespace isenthalp::thermo {

/// Warns of each compound in `work.state` whose fugacity is near that of its pure solid, or above it.
void warn_of_freezing(Workspace& work, Warnings& warnings);

/// Warns if wet hydrate formers are colder than Towler and Mokhatab's screening correlation allows.
void warn_of_hydrates(Workspace& work, Warnings& warnings);

}  // namespace isenthalp::thermo
