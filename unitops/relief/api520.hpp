/// The closed forms and the factors of API 520 part I, and the orifices of API 526.
///
/// A relief valve passes W = Kd Kb Kc Kv A G. Each form below gives the mass flux G, in kg/(m2 s),
/// between two absolute pressures. They were read in the programs fluids and polykin.
#pragma once

#include <string_view>

namespace isenthalp::unitops::relief {

struct Pressures {
    double inlet;
    double outlet;
};

/// Critical and subcritical alike. `exponent` is Cp/Cv of the ideal gas.
double gas_flux(Pressures pressures, double density, double exponent);
/// Napier's, for saturated steam that chokes.
double steam_flux(double inlet_pressure);
/// For a liquid that does not boil.
double liquid_flux(Pressures pressures, double density);

/// The omega of a fluid whose density falls to `expanded_density` when its pressure falls by a tenth.
double two_point_omega(double density, double expanded_density);
/// Annex C.2.2, for an inlet that is saturated or has two phases.
double two_phase_flux(Pressures pressures, double density, double omega);
/// Annex C.2.3, for a subcooled liquid that flashes.
double subcooled_flux(Pressures pressures, double density, double omega, double bubble_pressure);

/// Kv of the 10th edition, for a liquid that flows through an orifice of `area`.
double viscosity_factor(double mass_flow, double viscosity, double area);

/// Kb and Kw of a balanced-bellows valve end at this gauge back pressure over gauge set pressure.
inline constexpr double highest_back_pressure_ratio = 0.5;
double bellows_gas_factor(double back_pressure_ratio, double overpressure);
double bellows_liquid_factor(double back_pressure_ratio);

inline constexpr std::string_view letters[] = {"D", "E", "F", "G", "H", "J", "K",
                                               "L", "M", "N", "P", "Q", "R", "T"};

/// `count` valves, each with the orifice of that position in `letters`.
struct Selection {
    int letter;
    double count;

    /// Effective, of one valve.
    [[nodiscard]] double area() const;
};

/// The smallest orifice of at least this area, or else several of the largest.
Selection select_orifice(double area);

}  // namespace isenthalp::unitops::relief
