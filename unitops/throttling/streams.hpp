/// What every throttling device does with its inlet and its outlet.
#pragma once

#include <string_view>

#include "unitops/fluid.hpp"
#include "unitops/throttling/isentrope.hpp"
#include "unitops/throttling/upstream.hpp"

namespace isenthalp::unitops::throttling {

/// From `outletPressure` or `pressureDrop`, one of which is set. Throws Error for a rise.
double given_outlet_pressure(const Unit& unit, double inlet_pressure);
/// Throws Error if `pressure` is above the inlet's by more than rounding.
double checked_outlet_pressure(const Unit& unit, double pressure, double inlet_pressure);

/// The flow as it was understood, in every form. Warns of an inlet that may be meant as the other phase.
void add_inlet(const Unit& unit, Solution& solution);

/// Flashes `fluid` to the outlet, sends it there, and begins the section on the two ends.
State add_outlet(Fluid& fluid, double pressure, double enthalpy, Solution& solution);
/// The outlet's phases, at which `fluid` stands, and the path to it.
void add_phases_and_path(const Unit& unit, const Fluid& fluid, const State& end, Solution& solution);

/// The result `capacity`, reported by mass and by actual and standard volume.
void add_capacity(double mass_flow, const Upstream& upstream, Solution& solution);
/// The results on the narrowest section of an orifice or a relief valve.
void add_throat(const Jet& jet, bool is_choked, const Upstream& upstream, Solution& solution);

}  // namespace isenthalp::unitops::throttling
