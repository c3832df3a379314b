/// The flow equations of IEC 60534-2-1, with unrounded constants:
///
///     W = (Kv / 3600) FP Y sqrt(rho0 rho1 min(dp, dpc) / 1 bar)
///
/// W is the mass flow in kg/s, Kv is in m3/h, rho1 is the inlet density and rho0 that of water at
/// 15 C. FP allows for reducers, Y for expansion, and the flow chokes at the pressure drop dpc.
#pragma once

#include <functional>
#include <optional>
#include <variant>

namespace isenthalp::unitops::valve {

inline constexpr double cv_per_kv = 1.1561;

struct Body {
    double FL;  ///< liquid pressure recovery factor
    double xT;  ///< pressure-drop ratio at which air chokes
    double Fd;  ///< style modifier
    /// In m. Without the valve's own there are no reducers, and a missing pipe is of the valve's size.
    std::optional<double> diameter = {}, inlet_diameter = {}, outlet_diameter = {};
};

struct Liquid {
    double vapor_pressure;
    double critical_pressure;
};

struct Gas {
    double exponent;  ///< isentropic; Cp/Cv for an ideal gas
};

/// Outside the standard: phases that move together and stay at equilibrium, in isentropic flow
/// from the inlet to the vena contracta.
struct Homogeneous {
    double quality;          ///< at the inlet, by mass
    double throat_pressure;  ///< at which the mass flux is greatest
    double throat_flux;
    std::function<double(double)> mass_flux;  ///< kg/(m2 s), at a pressure on the isentrope
};

struct Service {
    using Medium = std::variant<Liquid, Gas, Homogeneous>;

    Medium medium;
    double pressure;
    double density;                        ///< kg/m3
    std::optional<double> viscosity = {};  ///< without it the flow counts as turbulent
};

/// The equation's terms at one Kv and pressure drop.
struct Passage {
    double mass_flow = 0;
    double choking_drop = 0;
    bool choked = false;
    double FP = 1, FLP = 1, xTP = 1, Y = 1, FR = 1;
    std::optional<double> reynolds = {};
};

double valve_reynolds_number(const Body& body, double kv, double volume_flow, double kinematic_viscosity);
double reynolds_factor(const Body& body, double kv, double reynolds);
/// Whether a body of this size can have this Kv, as far as the equations go.
bool fits_body(const Body& body, double kv);

/// What the valve passes. `mass_flow` serves only for the Reynolds number.
Passage passage(const Body& body, const Service& service, double kv, double drop, double mass_flow);

/// The smallest Kv that passes a positive flow. Throws Error, with the most that passes, if none does.
double size_valve(const Body& body, const Service& service, double mass_flow, double drop);
/// The smallest pressure drop that drives the flow. Throws Error likewise.
double rate_valve(const Body& body, const Service& service, double mass_flow, double kv);
/// The flow at a given Kv and pressure drop.
double valve_capacity(const Body& body, const Service& service, double kv, double drop);

}  // namespace isenthalp::unitops::valve
