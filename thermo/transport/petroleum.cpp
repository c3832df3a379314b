#include "thermo/transport/petroleum.hpp"

#include <algorithm>
#include <boost/math/tools/roots.hpp>
#include <cmath>

namespace isenthalp::thermo {
namespace {

/// From this mass fraction of cuts up, a phase is an oil.
constexpr double share_of_an_oil = 0.3;

/// The cuts of a phase, taken as one.
struct DeadOil {
    DeadOil(const Package& package, const Phase& phase) {
        double volume = 0;
        for (std::size_t i = 0; i < package.size(); ++i) {
            const Compound& compound = package.compounds()[i];
            if (!compound.cut) continue;
            moles += phase.x[i];
            mass += phase.x[i] * compound.M;
            volume += phase.x[i] * compound.M / compound.cut->SG;
            T_boiling += phase.x[i] * compound.M * compound.T_boiling;
        }
        if (mass == 0) return;
        SG = mass / volume;
        T_boiling /= mass;
    }

    double moles = 0, mass = 0;  ///< in a mole of the phase
    double SG = 0;
    double T_boiling = 0;  ///< the mean by mass
};

/// Lohrenz, Bray and Clark's excess over the dilute gas's viscosity, in units of `viscosity_scale`.
double excess_viscosity(double reduced_density) {
    const double r = reduced_density;
    return std::pow(0.1023 + (0.023364 + (0.058533 + (-0.040758 + 0.0093724 * r) * r) * r) * r, 4) -
           std::pow(0.1023, 4);
}

/// In Pa s. It is published in cP, with M in g/mol and Pc in atm.
double viscosity_scale(const Package& package, const Vector& x) {
    return 1e-3 * std::sqrt(1e3 * dot(x, package.M)) * std::pow(dot(x, package.Pc) / 101325, 2.0 / 3) /
           std::pow(dot(x, package.Tc), 1.0 / 6);
}

/// Step 2. It is taken as near the phase's temperature as the dead oil is an ordinary liquid.
double critical_volume_of_cuts(Fluid& fluid, const Phase& phase, const DeadOil& oil) {
    constexpr double coldest_oil = 240;  // K
    constexpr double hottest_reduced_T = 0.75;
    const Package& package = fluid.package();
    Phase dead(package.size());
    for (std::size_t i = 0; i < package.size(); ++i)
        dead.x[i] = package.compounds()[i].cut ? phase.x[i] / oil.moles : 0;
    const double T = std::min(std::max(phase.T, coldest_oil), hottest_reduced_T * dot(dead.x, package.Tc));
    if (!fluid.eos_at(T).at_pressure(datum_pressure, Root::liquid, 0, need_volume, dead)) return unknown;

    const double wanted = twu_kinematic_viscosity(T, oil.T_boiling, oil.SG) * dead.rho * oil.mass /
                          oil.moles / viscosity_scale(package, dead.x);
    constexpr double densest = 30;  // far beyond any bitumen
    if (!(wanted > 0 && wanted < excess_viscosity(densest))) return unknown;
    const auto gap = [&](double reduced_density) { return excess_viscosity(reduced_density) - wanted; };
    const auto close = [](double a, double b) { return b - a < 1e-13; };
    return boost::math::tools::bisect(gap, 0.0, densest, close).first / dead.rho;
}

/// ASTM D341's function of the kinematic viscosity in cSt, which is a line against ln T.
double walther(double nu) { return std::log(std::log(nu + 0.7 + std::exp(-1.47 - (1.84 + 0.51 * nu) * nu))); }

double from_walther(double w) {
    const double z = std::exp(std::exp(w)) - 0.7;
    return z - std::exp(-0.7487 + (-3.295 + (0.6119 - 0.3193 * z) * z) * z);
}

}  // namespace

/// First the normal alkane of the same boiling point t, in degrees Rankine, at 100 and 210 F. Then a
/// correction for the gravity.
double twu_kinematic_viscosity(double T, double T_boiling, double SG) {
    const double t = 1.8 * T_boiling;
    const double a = 1 - (0.533272 + (1.91017e-4 + (7.79681e-8 - 2.84376e-11 * t) * t) * t +
                          9.59468e27 * std::pow(t, -13));
    const double denser = SG - (0.843593 - 0.128624 * a - 3.36159 * a * a * a - 13749.5 * std::pow(a, 12));
    const double alkane_210 =
        std::exp(4.73227 - 27.0975 * a + 49.4491 * a * a - 50.4706 * std::pow(a, 4)) - 1.5;
    const double alkane_100 = std::exp(0.801621 + 1.37179 * std::log(alkane_210));
    const auto corrected = [&](double alkane, double weight) {
        const double f =
            (weight * std::abs(1.99873 - 56.7394 / std::sqrt(t)) - 21.1141 * denser / std::sqrt(t)) * denser;
        return walther(std::pow(alkane + 450 / t, std::pow((1 + 2 * f) / (1 - 2 * f), 2)) - 450 / t);
    };
    const double along = std::log(1.8 * T / 559.67) / std::log(669.67 / 559.67);
    return 1e-6 * from_walther(std::lerp(corrected(alkane_100, 1.33932), corrected(alkane_210, 1), along));
}

bool is_oil(const Package& package, const Phase& phase) {
    return DeadOil(package, phase).mass >= share_of_an_oil * dot(phase.x, package.M);
}

double viscosity_with_cuts(Fluid& fluid, const Phase& phase, const ChungFluid& chung, Warnings& warnings) {
    const Package& package = fluid.package();
    const DeadOil oil(package, phase);
    if (oil.mass == 0) return chung.viscosity(phase.T, phase.rho);

    double Vc = oil.moles * critical_volume_of_cuts(fluid, phase, oil);
    for (std::size_t i = 0; i < package.size(); ++i)
        Vc += package.compounds()[i].cut ? 0 : phase.x[i] * package.compounds()[i].Vc;
    constexpr double thin_gas = 1e-6;  // mol/m3
    const double own = chung.viscosity(phase.T, thin_gas) +
                       viscosity_scale(package, phase.x) * excess_viscosity(phase.rho * Vc);

    const double weight = oil.mass / dot(phase.x, package.M) / share_of_an_oil;
    if (weight < 1) return std::pow(own, weight) * std::pow(chung.viscosity(phase.T, phase.rho), 1 - weight);
    warnings.add(Warning::Kind::accuracy,
                 {"the viscosity of an oil, estimated from M and SG alone, can be off "
                  "twofold, and by more if it is heavy or waxy"});
    return own;
}

}  // namespace isenthalp::thermo
