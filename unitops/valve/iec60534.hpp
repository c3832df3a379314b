/// The flow equations of IEC 60534-2-1, with unrounded constants:
///
///     W = (Kv / 3600) FP Y sqrt(rho0 rho1 min(dp, dpc) / 1 bar)
///
/// W is the mass flow in kg/s, Kv is in m3/h, rho1 is the inlet density and rho0 that of water at
/// 15 C. FP allows for reducers, Y for expansion, and the flow chokes at the pressure drop dpc.
///
/// A medium says what dpc is, and how Y falls as dp rises to it. `Liquid` and `Gas` are the standard's.
/// `Nozzle` puts any other law of expansion into the same form. A service may lie between several
/// media: its dpc and its Y at each dp / dpc are then their weighted geometric means, so the flow
/// passes smoothly from one medium's to the next, rises with dp, and chokes at one drop.
#pragma once

#include <functional>
#include <optional>
#include <variant>
#include <vector>

namespace isenthalp::unitops::valve {

inline constexpr double cv_per_kv = 1.1561;

struct Body {
    double FL;  ///< liquid pressure recovery factor
    double xT;  ///< pressure-drop ratio at which air chokes
    double Fd;  ///< style modifier
    /// In m. Without the valve's own there are no reducers, and a missing pipe is of the valve's size.
    std::optional<double> diameter = {}, inlet_diameter = {}, outlet_diameter = {};
};

/// The standard's FF: a liquid chokes when its vena contracta falls to FF times the vapour pressure.
/// It depends on the vapour pressure over the critical pressure.
double critical_pressure_ratio(double reduced_vapor_pressure);

/// It does not expand, so Y is 1.
struct Liquid {
    double choking_pressure;  ///< at the vena contracta
};

struct Gas {
    double exponent;  ///< Cp/Cv of the ideal gas
};

/// Outside the standard: the valve as an ideal nozzle to its vena contracta, which lies dp / F^2 below
/// the inlet. For a liquid F is the recovery factor FL. For a gas it is 1.377 sqrt(xT), with which air
/// chokes at the standard's flow.
struct Nozzle {
    double gas_share;        ///< from 0 to 1: where F lies between those two
    double throat_pressure;  ///< at which the mass flux is greatest
    double throat_flux;
    std::function<double(double)> mass_flux;  ///< kg/(m2 s), at a pressure of the vena contracta
};

struct Service {
    using Medium = std::variant<Liquid, Gas, Nozzle>;
    struct Share {
        Medium medium;
        double weight = 1;
    };

    std::vector<Share> shares;  ///< whose weights sum to 1
    double pressure;
    double density;                        ///< kg/m3
    std::optional<double> viscosity = {};  ///< without it the flow counts as turbulent
    double molar_mass = 0;                 ///< only for messages, and 0 if it is not known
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
