#include "thermo/flash/hazards.hpp"

#include <algorithm>
#include <cmath>

#include "thermo/flash/dry_ice.hpp"
#include "thermo/numerics/elementary.hpp"

namespace isenthalp::thermo {
namespace {

/// ln(Pa), from the phase that holds most of the compound.
double ln_fugacity(Workspace& work, std::size_t compound) {
    Portion& richest =
        *std::max_element(work.state.begin(), work.state.end(),
                          [&](const Portion& a, const Portion& b) { return a.x[compound] < b.x[compound]; });
    work.fluid.complete({.fugacities = true, .thermal = richest.known.thermal}, richest);
    return inline_log(richest.x[compound] * work.state.P) + richest.ln_phi[compound];
}

/// ln(Pa), by Clausius and Clapeyron from the triple point. The heat of vaporisation is Pitzer's
/// correlation, and the entropy of fusion is Walden's 56.5 J/(mol K).
double ln_sublimation_pressure(const Compound& compound, double T) {
    const double ln_distance = inline_log(1 - compound.T_triple / compound.Tc);
    const double vaporisation = compound.Tc * (7.08 * inline_exp(0.354 * ln_distance) +
                                               10.95 * compound.omega * inline_exp(0.456 * ln_distance));
    const double fusion = 56.5 / gas_constant * compound.T_triple;
    return inline_log(compound.P_triple) - (vaporisation + fusion) * (1 / T - 1 / compound.T_triple);
}

/// Towler and Mokhatab, Hydrocarbon Processing 84(4), 2005, for sweet natural gas. In K.
double hydrate_temperature(double P, double gravity) {
    const double ln_P = std::log(P / 6894.757);  // psia
    const double ln_gravity = std::log(gravity);
    return (13.47 * ln_P + 34.27 * ln_gravity - 1.675 * ln_P * ln_gravity - 20.35 + 459.67) / 1.8;
}

}  // namespace

void warn_of_freezing(Workspace& work, Warnings& warnings) {
    /// In ln(fugacity); it covers the roughness of the estimate.
    constexpr double margin = 0.7;
    if (models_dry_ice(work)) return;
    const double T = work.state.T;
    const std::vector<Compound>& compounds = work.fluid.package().compounds();
    for (std::size_t i = 0; i < compounds.size(); ++i) {
        const Compound& compound = compounds[i];
        if (!(T < compound.T_triple) || work.z[i] == 0 || compound.is(Trait::superfluid)) continue;
        const bool estimable = compound.P_triple > 0 && compound.T_triple < compound.Tc;
        if (estimable && ln_fugacity(work, i) < ln_sublimation_pressure(compound, T) - margin) continue;
        warnings.add(Warning::Kind::freezing, {"{0} may freeze: {1:.5g} K is below its triple point of "
                                               "{2:.5g} K, and its solid is not in this answer",
                                               compound.name.c_str(), T, compound.T_triple});
    }
}

void warn_of_hydrates(Workspace& work, Warnings& warnings) {
    constexpr double warmest_hydrate = 315;  // K, below 100 MPa
    constexpr double air_molar_mass = 0.028965;
    const State& state = work.state;
    if (!work.water || work.z[*work.water] == 0 || work.pure || state.T > warmest_hydrate) return;

    const std::vector<Compound>& compounds = work.fluid.package().compounds();
    double formers = 0;
    double mass = 0;
    double sour = 0;
    for (std::size_t i = 0; i < compounds.size(); ++i) {
        if (work.z[i] == 0 || !compounds[i].is(Trait::hydrate_former)) continue;
        formers += work.z[i];
        mass += work.z[i] * compounds[i].M;
        if (compounds[i].is(Trait::sour)) sour += work.z[i];
    }
    if (formers == 0) return;
    // Hydrogen sulfide forms hydrates far above what a sweet gas of its gravity does.
    const double margin = sour > 0.01 * formers ? 15 : 3;
    const double T_hydrate = hydrate_temperature(state.P, mass / formers / air_molar_mass);
    if (state.T > T_hydrate + margin) return;

    // Hydrates can grow from a gas that is well short of its water dew point.
    const Compound& water = compounds[*work.water];
    if (ln_fugacity(work, *work.water) < ln_sublimation_pressure(water, state.T) - 2) return;
    warnings.add(Warning::Kind::hydrate, {"gas hydrates may form at {1:.5g} K: Towler and Mokhatab's "
                                          "screening correlation puts their limit near {2:.4g} K",
                                          "", state.T, T_hydrate});
}

}  // namespace isenthalp::thermo
