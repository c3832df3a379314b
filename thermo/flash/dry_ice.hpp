// Solid carbon dioxide, from the sublimation and melting curves of Span and Wagner (J. Phys. Chem.
// Ref. Data 25, 1996, equations 3.12 and 3.10).
//
// On the sublimation curve the solid has the vapour's Gibbs energy, and Clapeyron's equation gives its
// enthalpy. It is taken as incompressible.
#pragma once

#include "thermo/flash/workspace.hpp"

namespace isenthalp::thermo {

inline constexpr double co2_triple_temperature = 216.592;
inline constexpr double co2_triple_pressure = 517950;

/// Whether the flash knows the solid of this feed: pure carbon dioxide that may have two phases.
inline bool models_dry_ice(const Workspace& work) {
    return work.pure && work.pure == work.carbon_dioxide && !work.rules.homogeneous() &&
           work.fluid.package().model().condenses();
}

/// Whether it does, and the feed is solid at T and P.
bool is_dry_ice(const Workspace& work, double T, double P);

/// Makes `portion`, which holds pure carbon dioxide, the solid. False if the model has no vapour.
[[nodiscard]] bool evaluate_dry_ice(Fluid& fluid, double T, double P, Portion& portion);

}  // namespace isenthalp::thermo
