#include "unitops/valve/kinetic_energy.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "unitops/search.hpp"
#include "unitops/valve/parameters.hpp"

namespace isenthalp::unitops::valve {
namespace {

double bore_area(double diameter) { return std::numbers::pi / 4 * diameter * diameter; }

/// Of the fluid's present state, which is lost. For several phases it is that of a homogeneous
/// mixture at equilibrium, from a small isentropic expansion.
std::optional<double> sound_speed(Fluid& fluid) {
    const State state = fluid.state();
    if (state.phases.size() == 1) return fluid.find(Property::speed_of_sound, state.phases.front());
    try {
        const double volume = fluid.get(Property::volume);
        const double drop = 1e-4 * state.pressure;
        fluid.flash(at_pressure(state.pressure - drop, Property::entropy, fluid.get(Property::entropy)));
        const double expanded = fluid.get(Property::volume);
        if (expanded <= volume) return std::nullopt;
        return std::sqrt(drop * volume * expanded / (fluid.get(Property::molar_mass) * (expanded - volume)));
    } catch (const Error& error) {
        error.rethrow_if_fatal();
        return std::nullopt;
    }
}

/// The states at the outlet pressure that share the inlet's total enthalpy.
class Discharge {
public:
    Discharge(const Material& stream, double pressure, double inlet_velocity)
        : fluid_(stream),
          molar_mass_(fluid_.get(Property::molar_mass)),
          pressure_(pressure),
          inlet_velocity_(inlet_velocity) {}

    [[nodiscard]] double kinetic_gain(double velocity) const {
        return molar_mass_ * (velocity * velocity - inlet_velocity_ * inlet_velocity_) / 2;
    }
    std::optional<double> sound_speed_at(double velocity) { return sound_speed(moving_at(velocity)); }

    /// Faster flow is colder and denser, so continuity has one root.
    double velocity_in(double diameter) {
        const auto excess = [&](double velocity) {
            return velocity - volume_flow_at(velocity) / bore_area(diameter);
        };
        const Point rest{0, excess(0)};
        const double limit = std::min(-rest.value, sound_speed_at(0).value_or(-rest.value));
        Point high{limit, excess(limit)};
        if (high.value < 0 && limit < -rest.value) refuse(diameter);
        if (high.value < 0) high = {2 * limit, excess(2 * limit)};  // water below 4 C expands on cooling
        const double velocity = find_root(excess, rest, high, 36);
        if (velocity > sound_speed_at(velocity).value_or(velocity)) refuse(diameter);
        return velocity;
    }

private:
    Fluid& moving_at(double velocity) {
        fluid_.flash_enthalpy(pressure_, fluid_.inlet().enthalpy - kinetic_gain(velocity));
        return fluid_;
    }
    double volume_flow_at(double velocity) {
        return fluid_.flow() * moving_at(velocity).get(Property::volume);
    }

    [[noreturn]] void refuse(double diameter) {
        double sonic = 0;
        for (int i = 0; i < 12; ++i) sonic = sound_speed_at(sonic).value_or(sonic);
        throw Error(Error::Kind::no_solution,
                    fmt::format("the outlet would be supersonic: a pipe of {} chokes above {}; the "
                                "flow needs a bore of at least {}",
                                length_text(diameter), pressure_text(pressure_),
                                length_text(std::sqrt(volume_flow_at(sonic) / sonic / bore_area(1)))));
    }

    Fluid fluid_;
    double molar_mass_, pressure_, inlet_velocity_;
};

/// Without an inlet pipe the fluid starts from rest.
double velocity_at_inlet(const Unit& unit) {
    if (!unit.is_set(inlet_diameter)) return 0;
    Fluid fluid(unit.stream(inlet));
    const double velocity = fluid.flow() * fluid.get(Property::volume) / bore_area(unit[inlet_diameter]);
    if (velocity <= sound_speed(fluid).value_or(velocity)) return velocity;
    throw Error(Error::Kind::no_solution,
                fmt::format("the inlet would be supersonic: {} in a pipe of {}", velocity_text(velocity),
                            length_text(unit[inlet_diameter])));
}

Motion balance_energy(const Unit& unit, double pressure) {
    const double upstream = velocity_at_inlet(unit);
    Discharge discharge(unit.stream(inlet), pressure, upstream);
    const double downstream =
        unit.is_set(outlet_velocity)
            ? unit[outlet_velocity]
            : discharge.velocity_in(unit[unit.is_set(outlet_diameter) ? outlet_diameter : inlet_diameter]);
    Motion motion{upstream, downstream, discharge.kinetic_gain(downstream), {}};
    if (const auto speed = discharge.sound_speed_at(downstream)) motion.mach = downstream / *speed;
    return motion;
}

}  // namespace

std::optional<Motion> find_motion(const Unit& unit, double pressure, Solution& solution) {
    if (!unit.is_set(inlet_diameter) && !unit.is_set(outlet_diameter) && !unit.is_set(outlet_velocity)) {
        return std::nullopt;
    }
    try {
        const Motion motion = balance_energy(unit, pressure);
        if (!motion.mach) {
            solution.warn(
                Warning::Kind::unavailable,
                "the material gives no speed of sound, so the outlet is not checked for sonic flow");
        } else if (*motion.mach > 1) {
            solution.warn(Warning::Kind::operation,
                          fmt::format("the imposed outlet velocity is supersonic (Mach {:.2f}): only a "
                                      "converging-diverging nozzle reaches it, not a valve in a pipe",
                                      *motion.mach));
        }
        return motion;
    } catch (const Error& error) {
        if (error.kind() != Error::Kind::unavailable) throw;
        solution.warn(Warning::Kind::unavailable,
                      fmt::format("kinetic energy is left out: {}", error.what()));
        return std::nullopt;
    }
}

}  // namespace isenthalp::unitops::valve
