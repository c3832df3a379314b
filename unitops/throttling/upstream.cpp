#include "unitops/throttling/upstream.hpp"

#include <algorithm>
#include <cmath>

#include "unitops/fluid.hpp"
#include "unitops/throttling/parameters.hpp"

namespace isenthalp::unitops::throttling {
namespace {

constexpr double gas_constant = 8.31446261815324;

/// Gases stay below the first exponent up to some 600 bar; liquids are above the second.
constexpr double stiffest_gas = 5, softest_liquid = 12;

// A vapour is distinct from its liquid up to the first of each pair, and not at all from the second.
// For a pure fluid the first two pairs both span about 0.98 to 0.997 of the critical temperature.
// The last two also catch a dense gas beside water, and a gas at some hundred bar beside oil.
constexpr double light_density_ratio = 0.35, critical_density_ratio = 0.6;
constexpr double light_compressibility = 0.47, critical_compressibility = 0.35;
constexpr double light_exponent = 2, dense_exponent = 2.6;

/// The exponents for which IEC 60534's gas equation is meant.
constexpr double lowest_gas_exponent = 1.08, highest_gas_exponent = 1.67;

/// Nothing for a solid, or for a liquid whose material gives no speed of sound.
std::optional<double> phase_exponent(const Fluid& fluid, Phase phase, double pressure) {
    if (phase == Phase::solid) return std::nullopt;
    if (const std::optional<double> speed = fluid.find(Property::speed_of_sound, phase)) {
        return fluid.density(phase) * *speed * *speed / pressure;
    }
    if (phase != Phase::vapor) return std::nullopt;
    return fluid.get(Property::cp, phase) / fluid.get(Property::cv, phase);
}

/// Of the fluid's present state, which has a vapour and a liquid, though one may be incipient.
double distinctness_of(const Fluid& fluid) {
    try {
        const State state = fluid.state();
        const double volume = fluid.get(Property::volume, Phase::vapor);
        const double compressibility = state.pressure * volume / (gas_constant * state.temperature);
        const Phase lightest = fluid.material().phases().at(1);
        return ramp(fluid.density(Phase::vapor) / fluid.density(lightest), critical_density_ratio,
                    light_density_ratio) *
               ramp(compressibility, critical_compressibility, light_compressibility) *
               ramp(*phase_exponent(fluid, Phase::vapor, state.pressure), dense_exponent, light_exponent);
    } catch (const Error& error) {
        if (error.kind() != Error::Kind::unavailable) throw;
        return 1;  // a host may tell nothing of a phase that is only about to form
    }
}

double mean_critical_pressure(const Fluid& fluid) {
    double mean = 0;
    for (int i = 0; const double fraction : fluid.composition()) {
        const std::optional<double> critical = fluid.material().critical_pressure(i++);
        if (!critical) throw Error(Error::Kind::unavailable, "the material gives no critical pressure");
        mean += fraction * *critical;
    }
    return mean;
}

bool has_vapor_and_more(const Fluid& fluid) {
    const std::vector<Phase> phases = fluid.material().phases();
    return phases.size() > 1 && phases.front() == Phase::vapor;
}

/// Halves the range of ln P in which vapour first appears, and leaves the fluid just below that pressure.
/// Nothing if the fluid turns into a vapour without boiling.
std::optional<double> bubble_pressure_by_halving(Fluid& fluid) {
    constexpr int halvings = 20;
    constexpr double deepest = 1e-6;  // of the inlet's pressure
    const auto boils_at = [&](double pressure) {
        return fluid.flash(at_pressure(pressure, Property::temperature, fluid.inlet().temperature))
            .has(Phase::vapor);
    };
    double high = fluid.inlet().pressure, low = deepest * high;
    for (int i = 0; i < halvings; ++i) {
        const double middle = std::sqrt(low * high);
        try {
            (boils_at(middle) ? low : high) = middle;
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::not_converged) throw;
            break;  // flashes fail only very near the boundary
        }
    }
    if (!boils_at(low) || !has_vapor_and_more(fluid)) return std::nullopt;
    return std::sqrt(low * high);
}

/// At the inlet's temperature. Nothing if the fluid has no bubble point there. A flash that merely fails
/// is no proof of that, and would have a boiling liquid sized as a dense gas.
std::optional<double> bubble_pressure(Fluid& fluid) {
    try {
        return fluid.flash({Property::temperature, fluid.inlet().temperature, Property::vapor_fraction, 0})
            .pressure;
    } catch (const Error& error) {
        if (error.kind() == Error::Kind::no_solution) return std::nullopt;
        if (error.kind() != Error::Kind::not_converged) throw;
    }
    return bubble_pressure_by_halving(fluid);
}

/// This may flash `fluid`.
std::optional<Boiling> find_boiling(Fluid& fluid) {
    const State& start = fluid.inlet();
    if (start.is_all(Phase::vapor)) return std::nullopt;
    const std::optional<double> pressure =
        has_vapor_and_more(fluid) ? start.pressure : bubble_pressure(fluid);
    if (!pressure) return std::nullopt;
    return Boiling{std::min(*pressure, start.pressure), mean_critical_pressure(fluid),
                   has_vapor_and_more(fluid) ? distinctness_of(fluid) : 1};
}

/// Few hosts give it by name, but any gas is ideal at a low enough pressure. Nothing if even that fails.
std::optional<double> ideal_gas_cp(const Fluid& fluid) {
    if (const std::optional<double> given = fluid.find(Property::ideal_gas_cp)) return given;
    constexpr double thin_gas = 100;  // Pa
    try {
        Fluid thin = fluid.at_inlet();
        const State state =
            thin.flash(at_pressure(thin_gas, Property::temperature, fluid.inlet().temperature));
        return state.is_all(Phase::vapor) ? thin.find(Property::cp, Phase::vapor) : std::nullopt;
    } catch (const Error& error) {
        error.rethrow_if_fatal();
        return std::nullopt;
    }
}

/// The phases' compressibilities add by volume (Wood's equation), and so do the logarithms of
/// their viscosities (Arrhenius's rule), so that a trace of a very thick liquid counts for little.
void add_up_phases(const Fluid& fluid, Upstream& upstream) {
    const std::vector<Phase>& phases = fluid.inlet().phases;
    const double volume = upstream.molar_mass / upstream.density;
    double softness = 0;
    double ln_viscosity = 0, known_share = 0;
    for (const Phase phase : phases) {
        const double share = phases.size() == 1 ? 1
                                                : fluid.get(Property::phase_fraction, phase) *
                                                      fluid.get(Property::volume, phase) / volume;
        if (phase == Phase::vapor) upstream.void_fraction = share;
        if (const auto exponent = phase_exponent(fluid, phase, upstream.pressure))
            softness += share / *exponent;
        const std::optional<double> viscosity =
            phase == Phase::solid ? std::nullopt : fluid.find(Property::viscosity, phase);
        if (!(viscosity > 0.0)) continue;
        ln_viscosity += share * std::log(*viscosity);
        known_share += share;
    }
    constexpr double most_of_the_volume = 0.5;
    if (known_share > most_of_the_volume) upstream.viscosity = std::exp(ln_viscosity / known_share);
    constexpr double rigid = 1e-9;
    upstream.exponent = 1 / std::max(softness, rigid);
}

}  // namespace

double ramp(double value, double from, double to) {
    const double t = std::clamp((value - from) / (to - from), 0.0, 1.0);
    return t * t * (3 - 2 * t);
}

double Upstream::gas_likeness() const { return ramp(exponent, softest_liquid, stiffest_gas); }

Upstream describe_upstream(const Unit& unit) {
    Fluid fluid(unit.stream(inlet));
    const State& state = fluid.inlet();
    if (state.is_all(Phase::solid)) throw Error(Error::Kind::no_solution, "the inlet is solid");

    Upstream upstream{};
    upstream.pressure = state.pressure;
    upstream.density = fluid.density();
    upstream.molar_mass = fluid.get(Property::molar_mass);
    upstream.mass_flow = fluid.flow() * upstream.molar_mass;
    upstream.compressibility =
        state.pressure * upstream.molar_mass / (upstream.density * gas_constant * state.temperature);
    upstream.quality = fluid.quality();
    add_up_phases(fluid, upstream);
    if (unit.is_set(given_viscosity)) upstream.viscosity = unit[given_viscosity];

    const std::optional<double> cp = ideal_gas_cp(fluid);
    upstream.ideal_exponent = cp > gas_constant
                                  ? *cp / (*cp - gas_constant)
                                  : std::clamp(upstream.exponent, lowest_gas_exponent, highest_gas_exponent);
    upstream.boiling = find_boiling(fluid);
    return upstream;
}

}  // namespace isenthalp::unitops::throttling
