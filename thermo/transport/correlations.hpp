// Evaluates the reference correlations for viscosity and conductivity, whose forms data/transport.hpp gives.
#pragma once

#include "thermo/data/transport.hpp"
#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

/// What the peak of the conductivity depends on, in molar SI.
struct NearCriticalState {
    double T, rho, cp, cv, dP_drho, dP_dT, viscosity;
};

/// Pa s, of the compound whose reference equation is `equation`. At zero density it is the dilute gas's.
double correlated_viscosity(const ViscosityCorrelation& c, const Model& equation, double T, double rho);

/// W/(m K), without the peak. `eta0` is the dilute gas's viscosity, and `cp0_R` the ideal gas's cp over R.
double background_conductivity(const ConductivityCorrelation& c, const Model& equation, double T, double rho,
                               double eta0, double cp0_R);

/// W/(m K): what the conductivity gains near the critical point.
double conductivity_peak(const ConductivityCorrelation& c, const Model& equation,
                         const NearCriticalState& state);

}  // namespace isenthalp::thermo
