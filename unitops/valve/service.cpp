#include "unitops/valve/service.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "unitops/throttling/omega.hpp"

namespace isenthalp::unitops::valve {
namespace {

// The standard's gas equation holds up to the first of each pair, and has no weight from the second.
// Choked flux goes with about the cube root of the exponent, so at the first it is under 3 % off.
constexpr double slight_departure = 0.08, gross_departure = 0.25;  // of ln(exponent / ideal gas's)
constexpr double gaseous_compressibility = 0.75, dense_compressibility = 0.55;

/// Bubbles take over from the liquid's equation while they grow to this share of the volume.
constexpr double bubbly_void = 0.3;
/// Between these qualities little is left to boil, and the laws for a gas take over.
constexpr double misty_quality = 0.5, dry_quality = 0.95;

/// Diener and Schmidt's exponent for control valves and orifices: Process Safety Progress 24 (2005) 29.
constexpr double boiling_delay_exponent = 0.6;

/// The standard's liquid flow stands unless the flux at equilibrium is 2 % larger; this is 1 / 1.02^2.
constexpr double equilibrium_allowance = 0.96;

/// Indexed by Method.
std::array<double, 4> method_weights(const Upstream& upstream) {
    const double boiling =
        upstream.boiling ? upstream.boiling->distinctness * ramp(upstream.quality, dry_quality, misty_quality)
                         : 0;
    const double bubbly = ramp(upstream.void_fraction, 0, bubbly_void);
    const double departure = std::abs(std::log(upstream.exponent / upstream.ideal_exponent));
    const double ordinary = ramp(departure, gross_departure, slight_departure) *
                            ramp(upstream.compressibility, dense_compressibility, gaseous_compressibility);
    return {boiling * (1 - bubbly), (1 - boiling) * ordinary, (1 - boiling) * (1 - ordinary),
            boiling * bubbly};
}

}  // namespace

Services::Services(const Material& stream, const Upstream& upstream) : stream_(&stream), upstream_(upstream) {
    const std::array<double, 4> weights = method_weights(upstream);
    method_ = static_cast<Method>(std::max_element(weights.begin(), weights.end()) - weights.begin());
    try {
        recommend();
    } catch (const Error& error) {
        error.rethrow_if_fatal();
        const std::optional<Service> fallback = standard();
        if (!fallback) throw;
        recommended_ = *fallback;
        // For a true liquid the isentrope was only a second opinion.
        if (weights[static_cast<int>(Method::liquid)] < 1) shortfall_ = error.what();
        method_ = upstream.boiling && upstream.quality < misty_quality ? Method::liquid : Method::gas;
        is_standard_ = true;
    }
}

void Services::recommend() {
    const auto [liquid, gas, equilibrium, delayed] = method_weights(upstream_);
    std::vector<Service::Share> shares;
    is_standard_ = gas == 1;
    if (liquid > 0) {
        const double fall = liquid_fall();
        shares.push_back({Liquid{upstream_.pressure - fall}, liquid});
        is_standard_ = liquid == 1 && fall == standard_fall();
    }
    if (gas > 0) shares.push_back({Gas{upstream_.ideal_exponent}, gas});
    if (equilibrium > 0) shares.push_back({equilibrium_nozzle(), equilibrium});
    if (delayed > 0) shares.push_back({delayed_nozzle(), delayed});
    recommended_ = of(std::move(shares));
}

std::optional<Service> Services::standard() const {
    constexpr double trace = 0.01;
    if (upstream_.boiling && upstream_.void_fraction < trace) {
        return of({{Liquid{upstream_.pressure - standard_fall()}}});
    }
    if (upstream_.boiling && upstream_.quality < 1 - trace) return std::nullopt;
    return of({{Gas{upstream_.ideal_exponent}}});
}

Service Services::equilibrium() const { return of({{equilibrium_nozzle()}}); }

Service Services::of(std::vector<Service::Share> shares) const {
    return {std::move(shares), upstream_.pressure, upstream_.density, upstream_.viscosity,
            upstream_.molar_mass};
}

Isentrope& Services::isentrope() const {
    if (!isentrope_) isentrope_ = std::make_shared<Isentrope>(*stream_);
    return *isentrope_;
}

/// A fluid that chokes by boiling takes the valve's FL, and one that chokes by expanding its xT.
double Services::gas_share() const {
    const double boils = upstream_.boiling ? upstream_.boiling->distinctness * (1 - upstream_.quality) : 0;
    return (1 - boils) * upstream_.gas_likeness();
}

/// The fall of pressure to the vena contracta at which the standard's liquid chokes.
double Services::standard_fall() const {
    const Boiling& boiling = *upstream_.boiling;
    return upstream_.pressure - critical_pressure_ratio(boiling.vapor_pressure / boiling.critical_pressure) *
                                    boiling.vapor_pressure;
}

/// The same, mended in two ways. The first bubbles lower the density, but not yet the choked flux. And
/// nothing chokes sooner than at equilibrium, though the standard says so of a liquid whose bubble
/// pressure comes from a little dissolved gas.
double Services::liquid_fall() const {
    const double fall = standard_fall() * (1 - upstream_.quality) / (1 - upstream_.void_fraction);
    if (fall >= equilibrium_allowance * upstream_.pressure) return fall;
    const double flux = isentrope().throat().flux;
    return std::max(fall, equilibrium_allowance * flux * flux / (2 * upstream_.density));
}

Nozzle Services::equilibrium_nozzle() const {
    const Jet throat = isentrope().throat();
    return {gas_share(), throat.pressure, throat.flux,
            [isentrope = isentrope_](double pressure) { return isentrope->at(pressure).flux; }};
}

/// Of the boiling that equilibrium asks for, only the share N happens before the throat:
///
///     omega = omega_frozen + N (omega_equilibrium - omega_frozen),     N = x^0.6
///
/// where x is the quality in the throat at equilibrium. The two omegas come from the real fluid here,
/// and not from a pure liquid's latent heat, so that mixtures are served too. The delay is never so
/// long that the mixture would outflow the standard's liquid: that is where the method starts from.
Nozzle Services::delayed_nozzle() const {
    const Jet throat = isentrope().throat();
    const double start = upstream_.pressure, scale = std::sqrt(start * upstream_.density);
    const double at_equilibrium = omega_with_choked_flux(throat.flux / scale);
    const double delayed =
        std::lerp(1 / upstream_.exponent, at_equilibrium, std::pow(throat.quality, boiling_delay_exponent));

    const double liquid_density = upstream_.density * (1 - upstream_.quality) / (1 - upstream_.void_fraction);
    const double as_liquid = omega_with_choked_flux(std::sqrt(2 * liquid_density * standard_fall()) / scale);
    constexpr double least_omega = 1e-9;
    const double omega = std::max(std::min(std::max(delayed, as_liquid), at_equilibrium), least_omega);

    const auto flux = [=](double pressure) { return scale * omega_flux(omega, pressure / start); };
    const double choking_pressure = omega_critical_ratio(omega) * start;
    return {gas_share(), choking_pressure, flux(choking_pressure), flux};
}

}  // namespace isenthalp::unitops::valve
