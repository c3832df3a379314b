#include "unitops/valve/service.hpp"

#include <algorithm>
#include <cmath>

#include "unitops/search.hpp"

namespace isenthalp::unitops::valve {
namespace {

/// Below this Z a supercritical fluid is so like a liquid that it boils in the valve, which the
/// standard's gas equation cannot foresee.
constexpr double dense_compressibility = 0.5;
constexpr double gas_constant = 8.31446261815324;

/// Mass flux along the inlet's isentrope: G = rho sqrt(2 (h1 - h)).
std::function<double(double)> isentropic_flux(const Material& stream) {
    const auto fluid = std::make_shared<Fluid>(stream);
    return [fluid, entropy = fluid->get(Property::entropy), inlet_volume = fluid->get(Property::volume),
            molar_mass = fluid->get(Property::molar_mass)](double pressure) {
        const State& start = fluid->inlet();
        const double enthalpy = fluid->flash(at_pressure(pressure, Property::entropy, entropy)).enthalpy;
        const double volume = fluid->get(Property::volume);
        const double drop = start.pressure - pressure;
        // Over a tiny drop, the difference of enthalpies is lost in the tolerance of the flash.
        const double work =
            drop < 1e-4 * start.pressure ? drop * (inlet_volume + volume) / 2 : start.enthalpy - enthalpy;
        return std::sqrt(2 * molar_mass * std::max(work, 0.0)) / volume;
    };
}

Homogeneous homogeneous_flow(const Material& stream) {
    constexpr double step = 0.85, lowest_ratio = 1e-6;
    const Fluid fluid(stream);
    const double start = fluid.inlet().pressure;
    const std::function<double(double)> flux = isentropic_flux(stream);
    const auto fall = [&](double ratio) { return -flux(ratio * start); };

    Point peak{step, fall(step)};
    while (peak.x > lowest_ratio) {
        const Point next{peak.x * step, fall(peak.x * step)};
        if (next.value >= peak.value) break;
        peak = next;
    }
    peak = find_minimum(fall, peak.x * step, peak.x / step);
    return {fluid.inlet().phases.size() > 1 ? fluid.quality() : 0, peak.x * start, -peak.value, flux};
}

/// Nothing for a dense fluid that has no bubble point at its temperature.
std::optional<Liquid> as_liquid(const Material& stream) {
    Fluid fluid(stream);
    Liquid liquid{0, 0};
    for (int i = 0; const double fraction : fluid.composition()) {
        const std::optional<double> critical = stream.critical_pressure(i++);
        if (!critical) throw Error(Error::Kind::unavailable, "the material gives no critical pressure");
        liquid.critical_pressure += fraction * *critical;  // Kay's rule
    }
    try {
        const State bubble =
            fluid.flash({Property::temperature, fluid.inlet().temperature, Property::vapor_fraction, 0});
        liquid.vapor_pressure = std::min(bubble.pressure, fluid.inlet().pressure);
        return liquid;
    } catch (const Error& error) {
        if (error.kind() != Error::Kind::no_solution && error.kind() != Error::Kind::not_converged) throw;
        return std::nullopt;
    }
}

Gas as_gas(const Fluid& fluid, double density) {
    const Phase phase = fluid.inlet().phases.front();
    if (const std::optional<double> speed = fluid.find(Property::speed_of_sound, phase)) {
        return {density * *speed * *speed / fluid.inlet().pressure};
    }
    return {fluid.get(Property::cp, phase) / fluid.get(Property::cv, phase)};
}

}  // namespace

Service homogeneous_service(const Material& stream) {
    const Fluid fluid(stream);
    return {homogeneous_flow(stream), fluid.inlet().pressure,
            fluid.get(Property::molar_mass) / fluid.get(Property::volume)};
}

Service service_of(const Material& stream) {
    const Fluid fluid(stream);
    const State& state = fluid.inlet();
    const double volume = fluid.get(Property::volume);
    const double density = fluid.get(Property::molar_mass) / volume;
    if (state.phases.size() > 1) return homogeneous_service(stream);
    if (state.is_all(Phase::solid)) throw Error(Error::Kind::no_solution, "the inlet is solid");

    const std::optional<double> viscosity = fluid.find(Property::viscosity, state.phases.front());
    if (!state.is_all(Phase::vapor)) {
        if (const auto liquid = as_liquid(stream)) return {*liquid, state.pressure, density, viscosity};
    }
    if (state.pressure * volume < dense_compressibility * gas_constant * state.temperature) {
        return homogeneous_service(stream);
    }
    return {as_gas(fluid, density), state.pressure, density, viscosity};
}

}  // namespace isenthalp::unitops::valve
