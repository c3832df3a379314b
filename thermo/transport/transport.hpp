// The transport properties of a phase: which method serves it, and how far to trust the answer.
// docs/transport.md has the measured errors behind the warnings.
#pragma once

#include "thermo/fluid/fluid.hpp"

namespace isenthalp::thermo {

// Each returns `unknown` where its method breaks down altogether. The first two take a phase that was
// evaluated with Need::thermal.

double viscosity(Fluid& fluid, const Portion& phase, Warnings& warnings);             ///< Pa s
double thermal_conductivity(Fluid& fluid, const Portion& phase, Warnings& warnings);  ///< W/(m K)

/// N/m, of a liquid against the vapour that it is in equilibrium with.
double surface_tension(Fluid& fluid, const Portion& liquid, const Portion& vapour, Warnings& warnings);

}  // namespace isenthalp::thermo
