#include "unitops/relief/closed_form.hpp"

#include <cmath>

#include "unitops/fluid.hpp"

namespace isenthalp::unitops::relief {
namespace {

/// Napier's formula is for steam at its dew point that chokes. The standard's table for superheat is
/// not carried: superheated steam takes the form for a gas.
bool is_saturated_steam(const Material& stream, const Upstream& upstream, double outlet_pressure) {
    constexpr double water_molar_mass = 0.018015, choking_ratio = 0.58;
    constexpr double slight_superheat = 5;  // K
    if (std::abs(upstream.molar_mass / water_molar_mass - 1) > 1e-3) return false;
    if (stream.compound_count() != 1 || outlet_pressure > choking_ratio * upstream.pressure) return false;
    try {
        Fluid fluid(stream);
        const State dew = fluid.flash(at_pressure(upstream.pressure, Property::vapor_fraction, 1));
        return fluid.inlet().temperature < dew.temperature + slight_superheat;
    } catch (const Error& error) {
        if (!error.is_about_the_state()) throw;
        return false;
    }
}

/// Of the fluid's present state, which is lost.
double omega_from(Fluid& fluid) {
    const double density = fluid.density();
    fluid.flash(at_pressure(0.9 * fluid.state().pressure, Property::entropy, fluid.get(Property::entropy)));
    return two_point_omega(density, fluid.density());
}

}  // namespace

Form form_for(const Material& stream, const Upstream& upstream, double outlet_pressure) {
    if (upstream.is_liquid()) {
        constexpr double saturated = 1 - 1e-6;
        const double bubble_pressure = upstream.boiling->vapor_pressure;
        if (bubble_pressure > saturated * upstream.pressure) return Form::two_phase;
        return bubble_pressure > outlet_pressure ? Form::subcooled : Form::liquid;
    }
    // Annex C gives a dense fluid that boils or condenses on its way to the form for two phases.
    constexpr double dry = 0.99, dense_compressibility = 0.5;
    const bool is_dense = upstream.compressibility < dense_compressibility || upstream.gas_likeness() < 0.5;
    if (upstream.boiling && upstream.quality < dry) return Form::two_phase;
    if (is_saturated_steam(stream, upstream, outlet_pressure)) return Form::steam;
    return is_dense ? Form::two_phase : Form::gas;
}

double preliminary_kd(Form form) {
    switch (form) {
        case Form::gas:
        case Form::steam: return 0.975;
        case Form::two_phase: return 0.85;
        case Form::liquid:
        case Form::subcooled: break;
    }
    return 0.65;
}

double closed_form_flux(Form form, const Material& stream, const Upstream& upstream, double outlet_pressure) {
    const Pressures pressures{upstream.pressure, outlet_pressure};
    Fluid fluid(stream);
    switch (form) {
        case Form::gas: return gas_flux(pressures, upstream.density, upstream.ideal_exponent);
        case Form::steam: return steam_flux(upstream.pressure);
        case Form::liquid: return liquid_flux(pressures, upstream.density);
        case Form::two_phase: return two_phase_flux(pressures, upstream.density, omega_from(fluid));
        case Form::subcooled: break;
    }
    fluid.flash({Property::temperature, fluid.inlet().temperature, Property::vapor_fraction, 0});
    return subcooled_flux(pressures, upstream.density, omega_from(fluid), upstream.boiling->vapor_pressure);
}

}  // namespace isenthalp::unitops::relief
