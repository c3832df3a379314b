/// The parameters of the valve, beside those that it shares with the other throttling devices.
#pragma once

#include "unitops/throttling/parameters.hpp"

namespace isenthalp::unitops::valve {

using namespace throttling;

enum class Characteristic { linear, equal_percentage };
inline constexpr std::string_view characteristics[] = {"linear", "equalPercentage"};

enum class Method { liquid, gas, equilibrium, boiling_delay };
inline constexpr std::string_view sizing_methods[] = {"liquid", "gas", "homogeneousEquilibrium",
                                                      "boilingDelay"};

/// In the order of the table in noise.cpp.
inline constexpr std::string_view valve_styles[] = {
    "globe",     "cage",          "multiholeToOpen", "multiholeToClose",
    "butterfly", "eccentricPlug", "segmentedBall",   "drilledPlate"};

// Inputs. The defaults are those of a single-seated globe valve.
inline constexpr Parameter outlet_temperature{"outletTemperature", "Outlet temperature",
                                              Quantity::temperature, above_zero};
inline constexpr Parameter rated_kv{"Kv", "Kv when fully open, m3/h", Quantity::none, above_zero};
inline constexpr Parameter rated_cv{"Cv", "Cv when fully open, US gal/min", Quantity::none, above_zero};
inline constexpr Parameter opening{"opening", "Opening, from 0 to 1", Quantity::none, 0, 1};
inline constexpr Parameter characteristic = choice(
    {.name = "characteristic", .description = "Trim characteristic", .default_value = 0}, characteristics);
inline constexpr Parameter rangeability{"rangeability", "Rangeability", Quantity::none, 2, 1e4, 50};
inline constexpr Parameter recovery{"FL", "Liquid pressure recovery factor FL", Quantity::none, 0.05, 1, 0.9};
inline constexpr Parameter choking_ratio{"xT", "Choking pressure-drop ratio xT", Quantity::none, 0.01, 1,
                                         0.7};
inline constexpr Parameter style_modifier{"Fd", "Valve style modifier Fd", Quantity::none, 0.001, 1, 0.46};
inline constexpr Parameter valve_diameter{"valveDiameter", "Valve size", Quantity::length, above_zero};
inline constexpr Parameter inlet_diameter{"inletDiameter", "Inlet pipe bore", Quantity::length, above_zero};
inline constexpr Parameter outlet_diameter{"outletDiameter", "Outlet pipe bore", Quantity::length,
                                           above_zero};
inline constexpr Parameter outlet_velocity{"outletVelocity", "Imposed outlet velocity", Quantity::velocity,
                                           0};

// Inputs for cavitation and noise.
inline constexpr Parameter given_xfz{"xFz", "Cavitation onset xFz, as measured at 6 bar", Quantity::none,
                                     0.01, 0.95};
inline constexpr Parameter valve_style =
    choice({.name = "valveStyle", .description = "Valve style, for noise", .default_value = 0}, valve_styles);
inline constexpr Parameter seat_diameter{"seatDiameter", "Seat diameter, for a liquid's noise",
                                         Quantity::length, above_zero};
inline constexpr Parameter wall_thickness{"wallThickness", "Outlet pipe wall thickness, for noise",
                                          Quantity::length, above_zero, 0.5};
inline constexpr Parameter wall_gravity{
    "wallGravity", "Specific gravity of the pipe's steel", Quantity::none, 6, 10, 7.8};

// Results on the outlet.
inline constexpr Parameter mean_joule_thomson =
    result("meanJouleThomson", "Mean Joule-Thomson coefficient", Quantity::joule_thomson);
inline constexpr Parameter entropy_produced =
    result("entropyProduced", "Entropy produced", Quantity::molar_entropy);
inline constexpr Parameter upstream_velocity =
    result("upstreamVelocity", "Upstream velocity", Quantity::velocity);
inline constexpr Parameter downstream_velocity =
    result("downstreamVelocity", "Downstream velocity", Quantity::velocity);
inline constexpr Parameter downstream_mach = result("downstreamMach", "Downstream Mach number");
inline constexpr Parameter kinetic_energy_gain =
    result("kineticEnergyGain", "Gain in kinetic energy", Quantity::power);

// Results of sizing.
inline constexpr Parameter sizing_method = choice(result("sizingMethod", "Sizing method"), sizing_methods);
inline constexpr Parameter required_kv = of_flow(result("requiredKv", "Required Kv, m3/h"));
inline constexpr Parameter required_cv = of_flow(result("requiredCv", "Required Cv, US gal/min"));
inline constexpr Parameter standard_kv = result("standardKv", "Kv to the letter of IEC 60534, m3/h");
inline constexpr Parameter equilibrium_kv = result("equilibriumKv", "Kv at homogeneous equilibrium, m3/h");
inline constexpr Parameter required_opening =
    of_flow(result("requiredOpening", "Required opening, from 0 to 1"));
inline constexpr Parameter choking_drop =
    result("chokingPressureDrop", "Pressure drop at which the flow chokes", Quantity::pressure_difference);

// What went into the sizing.
inline constexpr Parameter ideal_exponent = result("idealCpOverCv", "Cp/Cv of the ideal gas");
inline constexpr Parameter isentropic_exponent = result("isentropicExponent", "Isentropic exponent");
inline constexpr Parameter vapor_pressure =
    result("vaporPressure", "Vapour pressure at the inlet", Quantity::pressure);
inline constexpr Parameter critical_pressure =
    result("criticalPressure", "Critical pressure", Quantity::pressure);
inline constexpr Parameter sizing_viscosity =
    result("upstreamViscosity", "Inlet viscosity", Quantity::viscosity);
inline constexpr Parameter expansion_factor = result("expansionFactor", "Expansion factor Y");
inline constexpr Parameter piping_factor = result("pipingFactor", "Piping geometry factor FP");
inline constexpr Parameter reynolds_number = result("reynoldsNumber", "Valve Reynolds number");
inline constexpr Parameter viscous_factor = result("reynoldsFactor", "Reynolds number factor FR");

// Results on cavitation and noise.
inline constexpr Parameter flashing = flag("flashing", "Flashing");
inline constexpr Parameter cavitating = flag("cavitating", "Fully cavitating");
inline constexpr Parameter liquid_ratio = result("xF", "Pressure-drop ratio xF");
inline constexpr Parameter onset_ratio = result("onsetXF", "xF at which cavitation begins");
inline constexpr Parameter cavitation_index = result("sigma", "Cavitation index sigma");
inline constexpr Parameter cavitation_begun = flag("incipientCavitation", "Cavitation has begun");
inline constexpr Parameter noise_level = result("noise", "Noise at 1 m from the pipe, dB(A)");

}  // namespace isenthalp::unitops::valve
