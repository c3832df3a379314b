#include "unitops/relief/api520.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numbers>

#include "unitops/throttling/omega.hpp"

namespace isenthalp::unitops::relief {
namespace {

constexpr double square_inch = 0.0254 * 0.0254;
constexpr double letter_areas[] = {0.110, 0.196, 0.307, 0.503, 0.785, 1.287, 1.838,
                                   2.853, 3.60,  4.34,  6.38,  11.05, 16.0,  26.0};
static_assert(std::size(letter_areas) == std::size(letters));

/// The charts for balanced-bellows valves.
struct BellowsRow {
    double back_pressure_ratio;
    double gas_at_10_percent, gas_at_16_percent, liquid;
};
constexpr BellowsRow bellows_chart[] = {{0.15, 1, 1, 1},
                                        {0.2, 1, 1, 0.972},
                                        {0.25, 1, 1, 0.919},
                                        {0.3, 1, 1, 0.868},
                                        {0.35, 0.946, 1, 0.818},
                                        {0.375, 0.909, 1, 0.793},
                                        {0.4, 0.869, 0.981, 0.768},
                                        {0.45, 0.781, 0.943, 0.718},
                                        {0.5, 0.69, 0.906, 0.666}};

double read_chart(double BellowsRow::*column, double ratio) {
    const auto* above = std::find_if(std::begin(bellows_chart) + 1, std::end(bellows_chart) - 1,
                                     [&](const BellowsRow& row) { return row.back_pressure_ratio >= ratio; });
    const auto* below = above - 1;
    const double share =
        (ratio - below->back_pressure_ratio) / (above->back_pressure_ratio - below->back_pressure_ratio);
    return std::lerp(below->*column, above->*column, std::max(share, 0.0));
}

}  // namespace

double gas_flux(Pressures pressures, double density, double exponent) {
    const double k = exponent;
    const double ratio = std::max(pressures.outlet / pressures.inlet, std::pow(2 / (k + 1), k / (k - 1)));
    return std::sqrt(pressures.inlet * density * 2 * k / (k - 1) *
                     (std::pow(ratio, 2 / k) - std::pow(ratio, (k + 1) / k)));
}

/// The standard has A = 190.5 W / (P1 KN), with A in mm2, W in kg/h and P1 in kPa.
double steam_flux(double inlet_pressure) {
    const double kPa = inlet_pressure / 1e3;
    const double KN = kPa <= 10339 ? 1 : (0.02764 * kPa - 1000) / (0.03324 * kPa - 1061);
    return kPa * KN / 190.5 * 1e6 / 3600;
}

double liquid_flux(Pressures pressures, double density) {
    return std::sqrt(2 * density * (pressures.inlet - pressures.outlet));
}

double two_point_omega(double density, double expanded_density) {
    return 9 * (density / expanded_density - 1);
}

double two_phase_flux(Pressures pressures, double density, double omega) {
    const double ratio =
        std::max(throttling::omega_critical_ratio(omega), pressures.outlet / pressures.inlet);
    return std::sqrt(pressures.inlet * density) * throttling::omega_flux(omega, ratio);
}

double subcooled_flux(Pressures pressures, double density, double omega, double bubble_pressure) {
    const double boiling = bubble_pressure / pressures.inlet;
    // Well subcooled, it boils only in the throat.
    if (boiling < 2 * omega / (1 + 2 * omega) || pressures.outlet >= bubble_pressure) {
        return liquid_flux({pressures.inlet, std::max(bubble_pressure, pressures.outlet)}, density);
    }
    const double critical = 1 / (1 + std::sqrt(1 - (2 * omega - 1) / (2 * omega * boiling)));
    const double ratio = std::max(critical, pressures.outlet / pressures.inlet);
    return std::sqrt(pressures.inlet * density) * throttling::omega_flux(omega, ratio, boiling);
}

double viscosity_factor(double mass_flow, double viscosity, double area) {
    const double diameter = std::sqrt(4 * area / std::numbers::pi);
    const double reynolds = 4 * mass_flow / (std::numbers::pi * diameter * viscosity);
    return 1 / std::sqrt(1 + 170 / reynolds);
}

/// The chart has a line for 10 % and one for 16 % of overpressure, and Kb is 1 at 21 %.
double bellows_gas_factor(double back_pressure_ratio, double overpressure) {
    const double at_10 = read_chart(&BellowsRow::gas_at_10_percent, back_pressure_ratio);
    const double at_16 = read_chart(&BellowsRow::gas_at_16_percent, back_pressure_ratio);
    if (overpressure < 0.16) return std::lerp(at_10, at_16, std::max((overpressure - 0.1) / 0.06, 0.0));
    return std::lerp(at_16, 1, std::min((overpressure - 0.16) / 0.05, 1.0));
}

double bellows_liquid_factor(double back_pressure_ratio) {
    return read_chart(&BellowsRow::liquid, back_pressure_ratio);
}

double Selection::area() const { return letter_areas[letter] * square_inch; }

Selection select_orifice(double area) {
    const auto* found =
        std::lower_bound(std::begin(letter_areas), std::end(letter_areas) - 1, area / square_inch);
    return {static_cast<int>(found - std::begin(letter_areas)), std::ceil(area / square_inch / *found)};
}

}  // namespace isenthalp::unitops::relief
