/// The parameters of the relief valve, beside those that it shares with the other throttling devices.
#pragma once

#include "unitops/relief/api520.hpp"
#include "unitops/throttling/parameters.hpp"

namespace isenthalp::unitops::relief {

using namespace throttling;

inline constexpr double atmosphere = 101325;

enum class Design { conventional, bellows, pilot };
inline constexpr std::string_view designs[] = {"conventional", "balancedBellows", "pilotOperated"};

enum class Form { gas, steam, liquid, two_phase, subcooled };
inline constexpr std::string_view forms[] = {"gas", "steam", "liquid", "twoPhaseOmega", "subcooledOmega"};

// Inputs.
inline constexpr Parameter back_pressure{
    "outletPressure", "Back pressure", Quantity::pressure, above_zero, {}, atmosphere};
inline constexpr Parameter given_kd{"Kd", "Discharge coefficient Kd", Quantity::none, 0.1, 1};
inline constexpr Parameter given_kb{"Kb", "Back-pressure factor Kb, or Kw for a liquid", Quantity::none, 0.1,
                                    1};
inline constexpr Parameter disc_factor{
    "Kc", "Bursting-disc factor Kc; 0.9 behind an uncertified disc", Quantity::none, 0.1, 1, 1};
inline constexpr Parameter design =
    choice({.name = "design", .description = "Design of the valve", .default_value = 0}, designs);
inline constexpr Parameter set_pressure{"setPressure", "Set pressure", Quantity::pressure, above_zero};
inline constexpr Parameter overpressure{
    "overpressure", "Overpressure, as a share of the gauge set pressure", Quantity::none, 0, 1, 0.1};
inline constexpr Parameter given_area{"area", "Area of a given valve", Quantity::area, above_zero};
inline constexpr Parameter given_letter =
    choice({.name = "letter", .description = "API 526 orifice of a given valve"}, letters);

// Results.
inline constexpr Parameter required_area =
    of_flow(result("requiredArea", "Required area, by direct integration", Quantity::area));
inline constexpr Parameter closed_form_area =
    result("closedFormArea", "Required area, by API 520's closed form", Quantity::area);
inline constexpr Parameter closed_form = choice(result("closedForm", "Closed form"), forms);
inline constexpr Parameter required_letter = choice(result("requiredLetter", "API 526 orifice"), letters);
inline constexpr Parameter letter_area = result("letterArea", "Area of that orifice", Quantity::area);
inline constexpr Parameter valve_count = result("valveCount", "Number of such valves");
inline constexpr Parameter used_kd = result("appliedKd", "Kd as applied");
inline constexpr Parameter used_kb = result("appliedKb", "Kb or Kw as applied");
inline constexpr Parameter used_kv = result("viscosityFactor", "Viscosity factor Kv");
inline constexpr Parameter vent_level = result("ventNoise", "Noise at 30 m from the vent (API 521), dB");

}  // namespace isenthalp::unitops::relief
