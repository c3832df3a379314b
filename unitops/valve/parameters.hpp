/// The valve's ports and parameters.
#pragma once

#include "unitops/unit_type.hpp"

namespace isenthalp::unitops::valve {

enum class Characteristic { linear, equal_percentage };
inline constexpr std::string_view characteristics[] = {"linear", "equalPercentage"};

/// Koppany's four regions, then the two cases that they leave out.
enum class Region { gas_cools, two_phases, gas_warms, liquid_warms, liquid_cools, unchanged };
inline constexpr std::string_view regions[] = {"gasCools",    "twoPhases",   "gasWarms",
                                               "liquidWarms", "liquidCools", "unchanged"};

/// In the order of Service::Medium.
inline constexpr std::string_view sizing_methods[] = {"liquid", "gas", "homogeneousEquilibrium"};

constexpr Parameter choice(Parameter parameter, std::span<const std::string_view> options) {
    parameter.type = Parameter::Type::option;
    parameter.options = options;
    return parameter;
}
constexpr Parameter flag(std::string_view name, std::string_view description) {
    return {.name = name, .description = description, .type = Parameter::Type::boolean, .is_result = true};
}

inline constexpr Port inlet{"inlet", "The stream to throttle", Port::Direction::in};
inline constexpr Port outlet{"outlet", "The throttled stream", Port::Direction::out};

// Inputs. The defaults are those of a single-seated globe valve.
inline constexpr Parameter outlet_pressure{"outletPressure", "Outlet pressure", Quantity::pressure,
                                           above_zero};
inline constexpr Parameter pressure_drop{"pressureDrop", "Pressure drop", Quantity::pressure_difference, 0};
inline constexpr Parameter rated_kv{"Kv", "Kv when fully open, m3/h", Quantity::none, above_zero};
inline constexpr Parameter rated_cv{"Cv", "Cv when fully open, US gal/min", Quantity::none, above_zero};
inline constexpr Parameter opening{"opening", "Opening, from 0 to 1", Quantity::none, 0, 1};
inline constexpr Parameter characteristic = choice(
    {.name = "characteristic", .description = "Trim characteristic", .default_value = 0}, characteristics);
inline constexpr Parameter rangeability{"rangeability", "Rangeability", Quantity::none, 2, 1e4, 50};
inline constexpr Parameter recovery{"FL", "Liquid pressure recovery factor FL", Quantity::none, 0.05, 1, 0.9};
inline constexpr Parameter choking_ratio{"xT", "Choking pressure-drop ratio xT", Quantity::none, 0.01, 1,
                                         0.7};
inline constexpr Parameter style{"Fd", "Valve style modifier Fd", Quantity::none, 0.001, 1, 0.46};
inline constexpr Parameter valve_diameter{"valveDiameter", "Valve size", Quantity::length, above_zero};
inline constexpr Parameter inlet_diameter{"inletDiameter", "Inlet pipe bore", Quantity::length, above_zero};
inline constexpr Parameter outlet_diameter{"outletDiameter", "Outlet pipe bore", Quantity::length,
                                           above_zero};
inline constexpr Parameter outlet_velocity{"outletVelocity", "Imposed outlet velocity", Quantity::velocity,
                                           0};
inline constexpr Parameter minimum_temperature{"minimumTemperature", "Lowest allowed temperature",
                                               Quantity::temperature, above_zero};

// Results.
inline constexpr Parameter downstream_pressure =
    result("downstreamPressure", "Downstream pressure", Quantity::pressure);
inline constexpr Parameter downstream_temperature =
    result("downstreamTemperature", "Downstream temperature", Quantity::temperature);
inline constexpr Parameter mean_joule_thomson =
    result("meanJouleThomson", "Mean Joule-Thomson coefficient", Quantity::joule_thomson);
inline constexpr Parameter entropy_produced =
    result("entropyProduced", "Entropy produced", Quantity::molar_entropy);
inline constexpr Parameter region = choice(result("region", "Throttling region"), regions);
inline constexpr Parameter coldest_temperature =
    result("coldestTemperature", "Coldest temperature on the path", Quantity::temperature);
inline constexpr Parameter coldest_pressure =
    result("coldestPressure", "Pressure at the coldest point", Quantity::pressure);
inline constexpr Parameter new_phase_pressure =
    result("newPhasePressure", "Pressure where a new phase appears", Quantity::pressure);
inline constexpr Parameter new_phase_temperature =
    result("newPhaseTemperature", "Temperature where a new phase appears", Quantity::temperature);
inline constexpr Parameter sizing_method = choice(result("sizingMethod", "Sizing method"), sizing_methods);
inline constexpr Parameter required_kv = result("requiredKv", "Required Kv, m3/h");
inline constexpr Parameter required_cv = result("requiredCv", "Required Cv, US gal/min");
inline constexpr Parameter required_opening = result("requiredOpening", "Required opening, from 0 to 1");
inline constexpr Parameter choked = flag("choked", "Choked");
inline constexpr Parameter choking_drop =
    result("chokingPressureDrop", "Pressure drop at which the flow chokes", Quantity::pressure_difference);
inline constexpr Parameter flashing = flag("flashing", "Flashing");
inline constexpr Parameter cavitating = flag("cavitating", "Cavitating");
inline constexpr Parameter upstream_velocity =
    result("upstreamVelocity", "Upstream velocity", Quantity::velocity);
inline constexpr Parameter downstream_velocity =
    result("downstreamVelocity", "Downstream velocity", Quantity::velocity);
inline constexpr Parameter downstream_mach = result("downstreamMach", "Downstream Mach number");
inline constexpr Parameter kinetic_energy_gain =
    result("kineticEnergyGain", "Gain in kinetic energy", Quantity::power);

}  // namespace isenthalp::unitops::valve
