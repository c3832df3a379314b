// The surface tension of a liquid against its vapour. It is declared in transport.hpp.
#include <algorithm>
#include <cmath>

#include "thermo/data/transport.hpp"
#include "thermo/numerics/smooth_step.hpp"
#include "thermo/transport/iapws.hpp"
#include "thermo/transport/transport.hpp"

namespace isenthalp::thermo {
namespace {

/// A liquid goes over from the mixture's rule to its main compound's own value between these mole fractions.
/// Gases hardly dissolve in water, and the rule would make too much of them.
constexpr double starts_pure = 0.995, starts_water = 0.9, is_all_water = 0.99;

/// Curl and Pitzer 1958, Ind. Eng. Chem. 50:265, in the form of Poling et al. 2001, chapter 12.
double corresponding_states_tension(const Compound& c, double reduced_T) {
    const double scale = std::cbrt(c.Pc * c.Pc * 1e-10 * c.Tc);
    const double shape = (1.86 + 1.18 * c.omega) / 19.05 *
                         std::pow((3.75 + 0.91 * c.omega) / (0.291 - 0.08 * c.omega), 2.0 / 3);
    return 1e-3 * scale * shape * std::pow(std::max(1 - reduced_T, 0.0), 11.0 / 9);
}

const TensionCorrelation* tension_correlation(const Compound& compound) {
    return compound.customised ? nullptr : find_row(tension_correlations(), compound.table_name());
}

double pure_tension(const Package& package, std::size_t i, double T) {
    const Compound& compound = package.compounds()[i];
    if (compound.table_name() == "water") return iapws::surface_tension(T);
    const TensionCorrelation* correlation = tension_correlation(compound);
    if (correlation == nullptr) return corresponding_states_tension(compound, T / package.Tc[i]);
    double sigma = 0;
    for (const auto [a, n] : correlation->terms)
        sigma += a * std::pow(std::max(1 - T / correlation->Tc, 0.0), n);
    return std::max(sigma, 0.0);
}

/// The parachor, sigma^(1/4) / (rho_liquid - rho_vapour), that gives compound i its surface tension
/// with the model's own densities, whose errors then cancel. It is taken as near T as it boils safely.
double parachor(Fluid& fluid, std::size_t i, double T) {
    const Package& package = fluid.package();
    const double boiling_T = std::clamp(T / package.Tc[i], 0.45, 0.9) * package.Tc[i];
    const double P = std::exp(package.wilson_a[i] - package.wilson_b[i] / boiling_T);
    Phase pure(package.size());
    pure.x[i] = 1;
    const auto density = [&](Root root) {
        return fluid.eos_at(boiling_T).at_pressure(P, root, 0, need_volume, pure) ? pure.rho : unknown;
    };
    const double gap = density(Root::liquid) - density(Root::vapour);
    return std::pow(pure_tension(package, i, boiling_T), 0.25) / gap;
}

/// Macleod and Sugden's rule, which vanishes as it should at a mixture's critical point.
double mixture_tension(Fluid& fluid, const Phase& liquid, const Phase& vapour) {
    double root = 0;
    for (std::size_t i = 0; i < liquid.x.size(); ++i) {
        const double gap = liquid.x[i] * liquid.rho - vapour.x[i] * vapour.rho;
        if (gap != 0) root += gap * parachor(fluid, i, liquid.T);
    }
    return std::isfinite(root) ? std::pow(std::max(root, 0.0), 4) : unknown;
}

void review_tension(const Package& package, const Phase& liquid, const Phase& vapour, Warnings& warnings) {
    const auto doubt = [&](const Notice& notice) { warnings.add(Warning::Kind::accuracy, notice); };
    double estimated = 0;
    for (std::size_t i = 0; i < package.size(); ++i) {
        const Compound& compound = package.compounds()[i];
        const double x = liquid.x[i];
        if (compound.table_name() != "water") {
            const bool unusual = compound.is(Trait::polar) || compound.is(Trait::quantum);
            if (unusual && tension_correlation(compound) == nullptr) estimated += x;
            continue;
        }
        const double gas_pressure = vapour.P * (1 - vapour.x[i]);
        if (x > starts_water && gas_pressure > 2e6) {
            doubt({"the surface tension is that of pure water, which {1:.3g} MPa of gas lowers", "",
                   gas_pressure / 1e6});
        }
        if (x > 0.1 && x < is_all_water)
            doubt({"the surface tension of a solution in water can be twice too high"});
    }
    if (estimated > 0.1)
        doubt({"the estimated surface tension of a polar or quantum liquid can be off twofold"});
}

}  // namespace

double surface_tension(Fluid& fluid, const Portion& liquid, const Portion& vapour, Warnings& warnings) {
    const Package& package = fluid.package();
    review_tension(package, liquid, vapour, warnings);
    const std::size_t main = std::max_element(liquid.x.begin(), liquid.x.end()) - liquid.x.begin();
    const double weight = main == package.position("water")
                              ? smooth_step(liquid.x[main], starts_water, is_all_water)
                              : smooth_step(liquid.x[main], starts_pure, 1);
    const double pure = pure_tension(package, main, liquid.T);
    return weight == 1 ? pure : std::lerp(mixture_tension(fluid, liquid, vapour), pure, weight);
}

}  // namespace isenthalp::thermo
