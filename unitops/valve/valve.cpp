#include <fmt/core.h>

#include <algorithm>

#include "unitops/valve/kinetic_energy.hpp"
#include "unitops/valve/parameters.hpp"
#include "unitops/valve/path.hpp"
#include "unitops/valve/sizing.hpp"

namespace isenthalp::unitops {
namespace valve {
namespace {

constexpr const Port* ports[] = {&inlet, &outlet};
constexpr const Parameter* parameters[] = {&outlet_pressure,
                                           &pressure_drop,
                                           &rated_kv,
                                           &rated_cv,
                                           &opening,
                                           &characteristic,
                                           &rangeability,
                                           &recovery,
                                           &choking_ratio,
                                           &style,
                                           &valve_diameter,
                                           &inlet_diameter,
                                           &outlet_diameter,
                                           &outlet_velocity,
                                           &minimum_temperature,
                                           &downstream_pressure,
                                           &downstream_temperature,
                                           &mean_joule_thomson,
                                           &entropy_produced,
                                           &region,
                                           &coldest_temperature,
                                           &coldest_pressure,
                                           &new_phase_pressure,
                                           &new_phase_temperature,
                                           &sizing_method,
                                           &required_kv,
                                           &required_cv,
                                           &required_opening,
                                           &choked,
                                           &choking_drop,
                                           &flashing,
                                           &cavitating,
                                           &upstream_velocity,
                                           &downstream_velocity,
                                           &downstream_mach,
                                           &kinetic_energy_gain};

void check(const Unit& unit) {
    unit.allow_one_of({&outlet_pressure, &pressure_drop, &opening});
    unit.allow_one_of({&outlet_diameter, &outlet_velocity});
    if (unit.is_set(outlet_pressure) || unit.is_set(pressure_drop)) {
        unit.allow_one_of({&rated_kv, &rated_cv});
    } else {
        unit.require_one_of({&outlet_pressure, &pressure_drop, &rated_kv, &rated_cv});
    }
    for (const Parameter* pipe : {&inlet_diameter, &outlet_diameter}) {
        // Heavy pipe has a bore somewhat below the nominal size of its valve.
        if (unit.is_set(*pipe) && 0.7 * unit.find(valve_diameter).value_or(0) > unit[*pipe]) {
            throw Error(Error::Kind::bad_input, fmt::format("valveDiameter is well above {}", pipe->name));
        }
    }
}

double pressure_at_outlet(const Unit& unit, double inlet_pressure) {
    if (unit.is_set(pressure_drop)) return pressure_after(inlet_pressure, unit[pressure_drop]);
    if (!unit.is_set(outlet_pressure)) return pressure_after(inlet_pressure, rated_drop(unit));
    constexpr double rounding = 1e-12;
    if (unit[outlet_pressure] <= inlet_pressure * (1 + rounding))
        return std::min(unit[outlet_pressure], inlet_pressure);
    throw Error(Error::Kind::no_solution,
                fmt::format("a valve cannot raise the pressure: the outlet's {} is above the inlet's {}",
                            pressure_text(unit[outlet_pressure]), pressure_text(inlet_pressure)));
}

/// `fluid` is at the outlet.
void add_outlet(const Fluid& fluid, const State& end, Solution& solution) {
    const State& start = fluid.inlet();
    solution.begin_section("Throttling");
    solution.note("Upstream pressure", Measure{start.pressure, Quantity::pressure});
    solution.note("Upstream temperature", Measure{start.temperature, Quantity::temperature});
    solution.set(downstream_pressure, end.pressure);
    solution.set(downstream_temperature, end.temperature);
    if (end.pressure < start.pressure) {
        solution.set(mean_joule_thomson,
                     (start.temperature - end.temperature) / (start.pressure - end.pressure));
    }
}

std::optional<double> entropy_rise(const Fluid& at_outlet) {
    const std::optional<double> before = at_outlet.at_inlet().find(Property::entropy);
    const std::optional<double> after = at_outlet.find(Property::entropy);
    return before && after ? std::optional(*after - *before) : std::nullopt;
}

void add_motion(const Motion& motion, const Fluid& at_outlet, Solution& solution) {
    constexpr double entropy_noise = 1e-6;  // J/(mol K)
    if (entropy_rise(at_outlet).value_or(0) < -entropy_noise) {
        throw Error(
            Error::Kind::no_solution,
            fmt::format(
                "the pressure drop is too small to speed the fluid up to {:.4g} m/s: its entropy would fall",
                motion.outlet_velocity));
    }
    solution.set(upstream_velocity, motion.inlet_velocity);
    solution.set(downstream_velocity, motion.outlet_velocity);
    if (motion.mach) solution.set(downstream_mach, *motion.mach);
    solution.set(kinetic_energy_gain, at_outlet.flow() * motion.kinetic_gain);
}

void solve(const Unit& unit, Solution& solution) {
    Fluid fluid(unit.stream(inlet));
    const double pressure = pressure_at_outlet(unit, fluid.inlet().pressure);
    const std::optional<Motion> motion = find_motion(unit, pressure, solution);
    const double enthalpy = fluid.inlet().enthalpy - (motion ? motion->kinetic_gain : 0);
    State end = fluid.flash_enthalpy(pressure, enthalpy);
    end.pressure = pressure;  // a host may return it rounded

    add_outlet(fluid, end, solution);
    if (const std::optional<double> rise = entropy_rise(fluid)) {
        solution.set(entropy_produced, *rise, fluid.find(Property::molar_mass).value_or(0));
    }
    if (motion) add_motion(*motion, fluid, solution);
    solution.add(phase_section("Outlet phases, by mole", fluid));
    if (std::count(end.phases.begin(), end.phases.end(), Phase::solid) > 0) {
        solution.warn(Warning::Kind::operation,
                      "a solid forms, which can plug the valve or the line behind it");
    }
    add_path(unit, end, solution);
    add_sizing(unit, fluid.inlet().pressure - pressure, solution);
    solution.send({&outlet, fluid.flow(), fluid.composition(), pressure, enthalpy});
}

}  // namespace
}  // namespace valve

const UnitType valve_type{"valve",      "Isenthalpic valve, sized or rated to IEC 60534-2-1",
                          valve::ports, valve::parameters,
                          valve::check, valve::solve};

}  // namespace isenthalp::unitops
