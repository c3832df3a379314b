#include "unitops/fluid.hpp"
#include "unitops/unit.hpp"

namespace isenthalp::unitops {
namespace heater {
namespace {

constexpr Port inlet{"inlet", "The stream to heat or cool", Port::Direction::in};
constexpr Port outlet{"outlet", "The heated or cooled stream", Port::Direction::out};

constexpr Parameter duty{"duty", "Heat to add; negative to cool", Quantity::power};
constexpr Parameter outlet_temperature{"outletTemperature", "Outlet temperature", Quantity::temperature,
                                       above_zero};
constexpr Parameter outlet_vapor_fraction{"outletVaporFraction", "Outlet vapour fraction", Quantity::none, 0,
                                          1};
constexpr Parameter pressure_drop{"pressureDrop", "Pressure drop", Quantity::pressure_difference, 0, {}, 0};
constexpr Parameter heat_added = result("heatAdded", "Heat added", Quantity::power);
constexpr Parameter downstream_temperature =
    result("downstreamTemperature", "Downstream temperature", Quantity::temperature);

constexpr const Port* ports[] = {&inlet, &outlet};
constexpr const Parameter* parameters[] = {&duty,          &outlet_temperature, &outlet_vapor_fraction,
                                           &pressure_drop, &heat_added,         &downstream_temperature};

void check(const Unit& unit) { unit.require_one_of({&duty, &outlet_temperature, &outlet_vapor_fraction}); }

Specification outlet_specification(const Unit& unit, const Fluid& fluid) {
    const double pressure = pressure_after(fluid.inlet().pressure, unit[pressure_drop]);
    if (unit.is_set(outlet_temperature)) {
        return at_pressure(pressure, Property::temperature, unit[outlet_temperature]);
    }
    if (unit.is_set(outlet_vapor_fraction)) {
        return at_pressure(pressure, Property::vapor_fraction, unit[outlet_vapor_fraction]);
    }
    const double gain = fluid.flow() > 0 ? unit[duty] / fluid.flow() : 0;
    return at_pressure(pressure, Property::enthalpy, fluid.inlet().enthalpy + gain);
}

void solve(const Unit& unit, Solution& solution) {
    Fluid fluid(unit.stream(inlet));
    if (fluid.flow() == 0 && unit.find(duty).value_or(0) != 0) {
        solution.warn(Warning::Kind::operation, "there is no flow to take up the duty, so no heat is added");
    }
    const State heated = fluid.flash(outlet_specification(unit, fluid));
    solution.set(heat_added, fluid.flow() * (heated.enthalpy - fluid.inlet().enthalpy));
    solution.set(downstream_temperature, heated.temperature);
    solution.send({&outlet, fluid.flow(), fluid.composition(), heated.pressure, heated.enthalpy});
}

}  // namespace
}  // namespace heater

const UnitType heater_type{"heater",      "Heater or cooler, with a given duty or outlet state",
                           heater::ports, heater::parameters,
                           heater::check, heater::solve};

}  // namespace isenthalp::unitops
