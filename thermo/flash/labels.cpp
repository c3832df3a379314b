#include "thermo/flash/labels.hpp"

#include <algorithm>

namespace isenthalp::thermo {
namespace {

/// Two phases are much alike if they have more than this part of their composition in common.
constexpr double least_shared = 0.5;
/// In reduced density: the lighter of two such phases is a gas up to here. Test: "dense gas beside its
/// liquid".
constexpr double densest_gas = 1.4;

/// Li, Can. J. Chem. Eng. 49 (1971): the critical temperatures, weighted by critical volume.
double li_critical_temperature(const Package& package, const Vector& x) {
    double weighted = 0;
    for (std::size_t i = 0; i < x.size(); ++i) weighted += x[i] * package.Vc[i] * package.Tc[i];
    return weighted / dot(x, package.Vc);
}

bool is_liquid_alone(const Fluid& fluid, const Portion& phase) {
    return fluid.package().model().condenses() && fluid.reduced_density(phase) > 1 &&
           phase.T < li_critical_temperature(fluid.package(), phase.x);
}

/// Whether `light` is the gas-like one of a pair that shares most of its composition.
/// Tests: "a condensate keeps its vapour up to the bubble point", "gas above its mean critical temperature".
bool is_vapour_beside(const Fluid& fluid, const Portion& light, const Portion& other) {
    double shared = 0;
    for (std::size_t i = 0; i < light.x.size(); ++i) shared += std::min(light.x[i], other.x[i]);
    if (other.label == Label::solid || shared <= least_shared) return false;
    const Vector& Tc = fluid.package().Tc;
    const double* most = std::max_element(light.x.begin(), light.x.end());
    const bool mostly_gas = *most > 0.5 && light.T > Tc[most - light.x.begin()];
    return mostly_gas || fluid.reduced_density(light) < densest_gas || light.T > dot(light.x, Tc);
}

}  // namespace

void assign_labels(const Fluid& fluid, State& state) {
    const auto mass_density = [&](const Portion& phase) {
        return phase.rho * dot(phase.x, fluid.package().M);
    };
    Portion* lightest = nullptr;
    for (Portion& phase : state) {
        if (phase.label == Label::solid) continue;
        phase.label = Label::liquid;
        if (lightest == nullptr || fluid.reduced_density(phase) < fluid.reduced_density(*lightest))
            lightest = &phase;
    }
    if (lightest == nullptr) return;
    const auto beside = [&](const Portion& other) {
        return &other != lightest && is_vapour_beside(fluid, *lightest, other);
    };
    if (!is_liquid_alone(fluid, *lightest) || std::any_of(state.begin(), state.end(), beside)) {
        lightest->label = Label::vapour;
    }

    const auto is_liquid = [](const Portion& phase) { return (bit(phase.label) & liquid_labels) != 0; };
    for (Portion& phase : state) {
        if (!is_liquid(phase)) continue;
        const auto lighter = std::count_if(state.begin(), state.end(), [&](const Portion& other) {
            return &other != &phase && is_liquid(other) &&
                   std::pair(mass_density(other), &other) <
                       std::pair(mass_density(phase), &std::as_const(phase));
        });
        phase.label = lighter == 0 ? Label::liquid : lighter == 1 ? Label::liquid2 : Label::liquid3;
    }
}

}  // namespace isenthalp::thermo
