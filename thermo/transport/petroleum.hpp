// The viscosity of a phase that holds petroleum cuts, for which Chung's method is several times too low.
//
//  1. The phase's cuts, by themselves, are a dead oil. Twu's correlation gives its viscosity at 1 atm.
//  2. Lohrenz, Bray and Clark's correlation (J. Pet. Technol. 16:1171, 1964) gives the viscosity of any
//     phase from its reduced density. The cuts get the critical volume with which it agrees with step 1.
//  3. That correlation then carries the viscosity to the phase's pressure and dissolved gas.
//
// The dead oil's density is the model's own, so that its error cancels.
#pragma once

#include "thermo/fluid/fluid.hpp"
#include "thermo/transport/chung.hpp"

namespace isenthalp::thermo {

/// Whether the phase is so rich in cuts that Chung's method has no part in its viscosity.
bool is_oil(const Package& package, const Phase& phase);

/// In Pa s. It is `chung`'s for a phase without cuts, and goes over to the above as their share grows.
double viscosity_with_cuts(Fluid& fluid, const Phase& phase, const ChungFluid& chung, Warnings& warnings);

/// The kinematic viscosity of a petroleum liquid at low pressure, in m2/s, from its normal boiling point
/// and specific gravity. Twu 1985, Ind. Eng. Chem. Process Des. Dev. 24:1287.
double twu_kinematic_viscosity(double T, double T_boiling, double SG);

}  // namespace isenthalp::thermo
