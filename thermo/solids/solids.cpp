#include "thermo/solids/solids.hpp"

#include <algorithm>

#include "thermo/solids/dry_ice.hpp"
#include "thermo/solids/hydrate_screen.hpp"

namespace isenthalp::thermo {
namespace {

/// The one place that says which solids there are. Warnings come in this order.
std::vector<std::unique_ptr<const Solid>> list_solids(const Package& package) {
    std::vector<std::unique_ptr<const Solid>> solids;
    const std::optional<std::size_t> carbon_dioxide = package.position("carbon dioxide");
    for (std::size_t i = 0; i < package.size(); ++i) {
        const Compound& compound = package.compounds()[i];
        if (i == carbon_dioxide) {
            solids.push_back(std::make_unique<DryIce>(package, i));
        } else if (compound.T_triple > 0 && !compound.is(Trait::superfluid)) {
            solids.push_back(std::make_unique<EstimatedSolid>(package, i));
        }
    }
    if (const auto water = package.position("water"))
        solids.push_back(std::make_unique<HydrateScreen>(package, *water));
    return solids;
}

}  // namespace

Solids::Solids(const Package& package) : solids_(list_solids(package)), phases_(package.size()) {
    // A model of the gas alone has no second phase of any kind.
    if (!package.model().condenses()) return;
    for (const auto& solid : solids_) {
        if (solid->is_phase()) phases_[solid->compound()] = solid.get();
    }
}

bool Solids::has_phase() const {
    return std::any_of(phases_.begin(), phases_.end(), [](const Solid* solid) { return solid != nullptr; });
}

void Solids::warn(Fluid& fluid, const Vector& z, State& state, Warnings& warnings) const {
    for (const auto& solid : solids_) {
        if (!(state.T < solid->warmest()) || z[solid->compound()] == 0) continue;
        // A fugacity that the model cannot give is NaN, which gets the warning too.
        if (solid->supersaturation(fluid, z, state) < 0) continue;
        const Warning warning = solid->warning(z, state);
        warnings.add(warning.kind, warning.notice);
    }
}

}  // namespace isenthalp::thermo
