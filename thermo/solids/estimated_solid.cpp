#include "thermo/solids/estimated_solid.hpp"

#include "thermo/numerics/elementary.hpp"

namespace isenthalp::thermo {
namespace {

/// Walden's rule, in J/(mol K).
constexpr double entropy_of_fusion = 56.5;
/// In ln(fugacity). The estimate may be twice too high, so the warning comes at half of it.
constexpr double sublimation_doubt = 0.7;

}  // namespace

double ln_sublimation_pressure(const Compound& compound, double T) {
    // Both heats are over R.
    const double ln_distance = inline_log(1 - compound.T_triple / compound.Tc);
    const double vaporisation = compound.Tc * (7.08 * inline_exp(0.354 * ln_distance) +
                                               10.95 * compound.omega * inline_exp(0.456 * ln_distance));
    const double fusion = entropy_of_fusion / gas_constant * compound.T_triple;
    return inline_log(compound.P_triple) - (vaporisation + fusion) * (1 / T - 1 / compound.T_triple);
}

EstimatedSolid::EstimatedSolid(const Package& package, std::size_t compound, const char* own_name)
    : Solid(own_name != nullptr ? own_name : package.compounds()[compound].name.c_str(), compound,
            package.compounds()[compound].T_triple),
      constants_(package.compounds()[compound]) {}

double EstimatedSolid::supersaturation(Fluid& fluid, const Vector& /*z*/, State& state) const {
    // Without an estimate, any state below the triple point gets the warning.
    if (!(constants_.P_triple > 0 && constants_.T_triple < constants_.Tc)) return infinity;
    return ln_fluid_fugacity(fluid, state) - ln_sublimation_pressure(constants_, state.T) + sublimation_doubt;
}

Warning EstimatedSolid::warning(const Vector& /*z*/, const State& state) const {
    return {Warning::Kind::freezing,
            {"{0} may freeze: {1:.5g} K is below its triple point of {2:.5g} K, and its solid is not in this "
             "answer",
             constants_.name.c_str(), state.T, constants_.T_triple}};
}

}  // namespace isenthalp::thermo
