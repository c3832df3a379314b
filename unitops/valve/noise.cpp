#include "unitops/valve/noise.hpp"

#include <fmt/core.h>

#include <iterator>

#include "unitops/noise/gas.hpp"
#include "unitops/noise/liquid.hpp"
#include "unitops/valve/cavitation.hpp"

namespace isenthalp::unitops::valve {
namespace {

/// Most specifications for a control valve allow this much, in dB(A).
constexpr double usual_noise_limit = 85;

struct Style {
    double gas_efficiency;  ///< the standards' A_eta
    double strouhal;
    double contraction;  ///< of the jet in the valve's outlet
    double liquid_efficiency;
};

/// Indexed like `valve_styles`. The figures are those of IEC 60534-8-3 and -8-4, as open programs quote them.
constexpr Style styles[] = {
    {-4.2, 0.19, 0.93, -4.6},  // globe, with a parabolic or V-port plug
    {-3.8, 0.2, 0.93, -4.6},   // globe, with a ported cage
    {-4.8, 0.2, 0.93, -4.6},   // globe, multihole, flow to open
    {-4.4, 0.2, 0.93, -4.6},   // globe, multihole, flow to close
    {-4.2, 0.3, 0.7, -4.3},    // butterfly
    {-3.6, 0.3, 0.7, -4.6},    // eccentric plug
    {-3.6, 0.3, 0.7, -4.6},    // segmented ball
    {-4.8, 0.2, 0.93, -4.6},   // drilled plate
};
static_assert(std::size(styles) == std::size(valve_styles));

const Style& style_of(const Unit& unit) { return styles[static_cast<int>(unit[valve_style])]; }

noise::Pipe outlet_pipe(const Unit& unit) {
    constexpr double density_at_unit_gravity = 1000;
    return {unit[unit.is_set(outlet_diameter) ? outlet_diameter : inlet_diameter], unit[wall_thickness],
            density_at_unit_gravity * unit[wall_gravity]};
}

/// Without a size, the valve is as wide as its pipe.
double valve_outlet(const Unit& unit) {
    const double bore = outlet_pipe(unit).bore;
    return std::min(unit.find(valve_diameter).value_or(bore), bore);
}

double level_of_liquid(const Unit& unit, const Duty& duty) {
    const Upstream& upstream = duty.upstream;
    if (duty.outlet_pressure() <= upstream.boiling->vapor_pressure) {
        throw Error(Error::Kind::unavailable, "IEC 60534-8-4 does not cover a liquid that flashes");
    }
    const Fluid fluid(unit.stream(inlet));
    const noise::LiquidValve valve{
        .mass_flow = duty.mass_flow,
        .inlet_pressure = upstream.pressure,
        .outlet_pressure = duty.outlet_pressure(),
        .vapor_pressure = upstream.boiling->vapor_pressure,
        .density = upstream.density,
        .sound_speed = fluid.get(Property::speed_of_sound, fluid.inlet().phases.front()),
        .cv = duty.kv * cv_per_kv,
        .FL = unit[recovery],
        .Fd = unit[style_modifier],
        .efficiency = style_of(unit).liquid_efficiency,
        .onset = cavitation_onset(unit, duty),
        .diameter = valve_outlet(unit),
        .seat_diameter = unit.find(seat_diameter).value_or(valve_outlet(unit))};
    return noise::liquid_noise(valve, outlet_pipe(unit)).level;
}

double level_of_gas(const Unit& unit, const Duty& duty, const Fluid& at_outlet) {
    const Upstream& upstream = duty.upstream;
    const Style& style = style_of(unit);
    const noise::GasValve valve{
        .mass_flow = duty.mass_flow,
        .inlet_pressure = upstream.pressure,
        .outlet_pressure = duty.outlet_pressure(),
        .inlet_density = upstream.density,
        .exponent = upstream.ideal_exponent,
        .outlet_density = at_outlet.density(),
        .outlet_sound_speed = at_outlet.get(Property::speed_of_sound, at_outlet.state().phases.front()),
        .cv = duty.kv * cv_per_kv,
        .recovery = duty.terms.FLP / duty.terms.FP,
        .Fd = unit[style_modifier],
        .efficiency = style.gas_efficiency,
        .strouhal = style.strouhal,
        .contraction = style.contraction,
        .outlet_diameter = valve_outlet(unit)};
    return noise::gas_noise(valve, outlet_pipe(unit)).level;
}

void report_level(const Unit& unit, const Duty& duty, const Fluid& at_outlet, Solution& solution) {
    const bool is_liquid = duty.upstream.is_liquid();
    if (!is_liquid && duty.upstream.boiling && duty.method != Method::gas) {
        throw Error(Error::Kind::unavailable, "IEC 60534-8 does not cover an inlet of two phases");
    }
    const double level = is_liquid ? level_of_liquid(unit, duty) : level_of_gas(unit, duty, at_outlet);
    solution.begin_section(is_liquid ? "Noise, to IEC 60534-8-4:2015" : "Noise, to IEC 60534-8-3:2010");
    solution.set(noise_level, level);
    if (level > usual_noise_limit) {
        solution.warn(Warning::Kind::operation,
                      fmt::format("the noise is {:.0f} dB(A), above the {:.0f} dB(A) that is usually allowed",
                                  level, usual_noise_limit));
    }
    if (is_liquid && !unit.is_set(given_xfz) && solution.result(cavitation_begun) == 1) {
        solution.warn(Warning::Kind::accuracy,
                      "the noise of cavitation rests on an estimated xFz, and 0.1 more can mean 12 dB less; "
                      "give the maker's xFz");
    }
    if (!is_liquid && (duty.method != Method::gas || at_outlet.state().phases.size() > 1)) {
        solution.warn(Warning::Kind::accuracy,
                      "IEC 60534-8-3 is meant for a nearly ideal gas; this one is dense or condenses, so its "
                      "noise is a rough figure");
    }
}

}  // namespace

void add_noise(const Unit& unit, const Duty& duty, const Fluid& at_outlet, Solution& solution) {
    if (duty.drop == 0) return;
    if (!unit.is_set(wall_thickness)) {
        if (unit.is_set(outlet_diameter) || unit.is_set(inlet_diameter)) {
            solution.begin_section("Noise");
            solution.note("Not estimated", "give the pipe's wallThickness too");
        }
        return;
    }
    try {
        report_level(unit, duty, at_outlet, solution);
    } catch (const Error& error) {
        error.rethrow_if_fatal();
        solution.warn(Warning::Kind::unavailable, fmt::format("no noise is given: {}", error.what()));
    }
}

}  // namespace isenthalp::unitops::valve
