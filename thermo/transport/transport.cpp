#include "thermo/transport/transport.hpp"

#include <algorithm>
#include <cmath>

#include "thermo/compounds/catalog.hpp"
#include "thermo/transport/chung.hpp"
#include "thermo/transport/iapws.hpp"
#include "thermo/transport/petroleum.hpp"

namespace isenthalp::thermo {
namespace {

void doubt(Warnings& warnings, const Notice& notice) { warnings.add(Warning::Kind::accuracy, notice); }

/// Whether the phase is so nearly water that it is taken as such.
bool taken_as_water(const Package& package, const Phase& phase, Warnings& warnings) {
    const std::optional<std::size_t> water = package.position("water");
    if (!water || phase.x[*water] < 0.9) return false;
    if (phase.x[*water] < 0.99) {
        doubt(warnings, {"a phase with {1:.3g} mol % water is given the transport properties of pure water",
                         "", 100 * phase.x[*water]});
    }
    return true;
}

iapws::Water on_mass_basis(Fluid& fluid, const Phase& phase) {
    const double M = dot(phase.x, fluid.package().M);
    return {phase.T, phase.rho * M, fluid.cp(phase) / M, fluid.cv(phase) / M, phase.dP_drho / M};
}

/// The releases need the state by IAPWS-95: a cubic's liquid is a sixth too light.
std::optional<iapws::Water> water_state(Fluid& fluid, const Portion& phase, Warnings& warnings) {
    if (phase.T < 273.15 || phase.T > 1173.15) {
        warnings.add(Warning::Kind::range,
                     {"{1:.6g} K is outside 273.15 to 1173.15 K, the range of the IAPWS transport properties",
                      "", phase.T});
    }
    if (fluid.package().input().model == "reference") return on_mass_basis(fluid, phase);

    static const Package steam_tables({.fluid = {{*find_compound("water")}}, .model = "reference"});
    Fluid water(steam_tables);
    Portion state(1);
    state.x[0] = 1;
    state.root = phase.root;
    if (!(phase.P > 0) || !water.evaluate(phase.T, phase.P, need_thermal, state)) return std::nullopt;
    return on_mass_basis(water, state);
}

ChungFluid chung_fluid(const Package& package, const Phase& phase) {
    std::vector<ChungFluid> fluids;
    for (std::size_t i = 0; i < package.size(); ++i) {
        const Compound& c = package.compounds()[i];
        const double Vc = std::isnan(c.Vc) ? package.Vc[i] : c.Vc;
        fluids.push_back({c.M, c.Tc, Vc, c.omega, c.dipole, association_factor(c)});
    }
    return ChungFluid::mixed(fluids, {phase.x.data(), phase.x.size()});
}

/// The mole fraction of the compounds that have a trait.
double share_of(Trait trait, const Package& package, const Phase& phase) {
    double share = 0;
    for (std::size_t i = 0; i < package.size(); ++i)
        share += package.compounds()[i].is(trait) ? phase.x[i] : 0;
    return share;
}

/// Returns `value` if it can be a transport property at all.
double judge_chung(double value, const char* property, const Package& package, const Phase& phase,
                   const ChungFluid& fluid, Warnings& warnings) {
    const double density = phase.rho * fluid.Vc;
    const std::string& model = package.input().model;
    if (share_of(Trait::quantum, package, phase) > 0.2) {
        doubt(warnings, {"Chung's {0} for hydrogen, helium and neon can be off by a third in the gas, and "
                         "far more in the liquid",
                         property});
    }
    if (share_of(Trait::polar, package, phase) > 0.1) {
        doubt(warnings,
              {"Chung's {0} can be off by 40 % for a polar gas, and twofold for a polar liquid", property});
    }
    if (density > 1.8 && model != "reference" && model != "gerg2008") {
        doubt(warnings,
              {"Chung's {0} of a liquid magnifies any error in the model's density several times", property});
    }
    return value > 0 && density < 6 && std::isfinite(value) ? value : unknown;
}

/// Curl and Pitzer 1958, Ind. Eng. Chem. 50:265, in the form of Poling et al. 2001, chapter 12.
double corresponding_states_tension(const Compound& c, double reduced_T) {
    const double scale = std::cbrt(c.Pc * c.Pc * 1e-10 * c.Tc);
    const double shape = (1.86 + 1.18 * c.omega) / 19.05 *
                         std::pow((3.75 + 0.91 * c.omega) / (0.291 - 0.08 * c.omega), 2.0 / 3);
    return 1e-3 * scale * shape * std::pow(std::max(1 - reduced_T, 0.0), 11.0 / 9);
}

/// The parachor, sigma^(1/4) / (rho_liquid - rho_vapour), that gives compound i its surface tension
/// with the model's own densities, whose errors then cancel. It is taken as near T as it boils safely.
double parachor(Fluid& fluid, std::size_t i, double T) {
    const Package& package = fluid.package();
    const double reduced_T = std::clamp(T / package.Tc[i], 0.45, 0.9);
    const double boiling_T = reduced_T * package.Tc[i];
    const double P = std::exp(package.wilson_a[i] - package.wilson_b[i] / boiling_T);
    Phase pure(package.size());
    pure.x[i] = 1;
    const auto density = [&](Root root) {
        return fluid.eos_at(boiling_T).at_pressure(P, root, 0, need_volume, pure) ? pure.rho : unknown;
    };
    const double gap = density(Root::liquid) - density(Root::vapour);
    return std::pow(corresponding_states_tension(package.compounds()[i], reduced_T), 0.25) / gap;
}

}  // namespace

double viscosity(Fluid& fluid, const Portion& phase, Warnings& warnings) {
    const Package& package = fluid.package();
    if (taken_as_water(package, phase, warnings)) {
        const std::optional<iapws::Water> water = water_state(fluid, phase, warnings);
        return water ? iapws::viscosity(water->T, water->rho) : unknown;
    }
    const ChungFluid chung = chung_fluid(package, phase);
    if (is_oil(package, phase)) return viscosity_with_cuts(fluid, phase, chung, warnings);
    if (phase.rho * chung.Vc > 2.8) {
        doubt(warnings, {"Chung's viscosity can be off by half in a liquid this cold or compressed"});
    }
    return judge_chung(viscosity_with_cuts(fluid, phase, chung, warnings), "viscosity", package, phase, chung,
                       warnings);
}

double thermal_conductivity(Fluid& fluid, const Portion& phase, Warnings& warnings) {
    const Package& package = fluid.package();
    if (taken_as_water(package, phase, warnings)) {
        const std::optional<iapws::Water> water = water_state(fluid, phase, warnings);
        if (!water) return unknown;
        return iapws::background_conductivity(water->T, water->rho) + iapws::conductivity_enhancement(*water);
    }
    const ChungFluid chung = chung_fluid(package, phase);
    if (phase.dP_drho < 0.25 * fluid.R() * phase.T) {
        doubt(warnings,
              {"Chung's thermal conductivity lacks the peak near a critical point, and can be far too low"});
    }
    const double ideal_cv_R = dot(phase.x, fluid.ideal(phase.T).cp) / fluid.R() - 1;
    return judge_chung(chung.conductivity(phase.T, phase.rho, ideal_cv_R), "thermal conductivity", package,
                       phase, chung, warnings);
}

double surface_tension(Fluid& fluid, const Portion& liquid, const Portion& vapour, Warnings& warnings) {
    const Package& package = fluid.package();
    if (taken_as_water(package, liquid, warnings)) {
        const double gas_pressure = vapour.P * (1 - vapour.x[*package.position("water")]);
        if (gas_pressure > 2e6) {
            doubt(warnings, {"the surface tension is that of pure water, which {1:.3g} MPa of gas lowers", "",
                             gas_pressure / 1e6});
        }
        return iapws::surface_tension(liquid.T);
    }
    if (share_of(Trait::quantum, package, liquid) > 0.2 || share_of(Trait::polar, package, liquid) > 0.1) {
        doubt(warnings, {"the surface tension of a polar liquid, hydrogen or helium can be off twofold"});
    }
    // Macleod and Sugden's rule, which vanishes as it should at a mixture's critical point.
    double root = 0;
    for (std::size_t i = 0; i < package.size(); ++i) {
        if (liquid.x[i] == 1)
            return corresponding_states_tension(package.compounds()[i], liquid.T / package.Tc[i]);
        const double gap = liquid.x[i] * liquid.rho - vapour.x[i] * vapour.rho;
        if (gap != 0) root += gap * parachor(fluid, i, liquid.T);
    }
    return std::isfinite(root) ? std::pow(std::max(root, 0.0), 4) : unknown;
}

}  // namespace isenthalp::thermo
