#include "thermo/models/bwr/bwr.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "thermo/compounds/catalog.hpp"
#include "thermo/models/bwr/bwr_eos.hpp"
#include "thermo/models/common/scope.hpp"

namespace isenthalp::thermo {
namespace {

BwrRow bwr_set_of(const Compound& compound) {
    if (compound.bwr) {
        const BwrConstants& set = *compound.bwr;
        if (!(set.R > 0 && set.gamma > 0 && set.A0 >= 0 && set.C0 >= 0)) {
            throw PackageError(
                fmt::format("bwr needs R and gamma above zero, and A0 and C0 not below it; check those of {}",
                            compound.name));
        }
        return {compound.name, set, "the package file"};
    }
    if (const BwrRow* row = find_row(bwr_rows(), compound.name)) return *row;
    throw PackageError(fmt::format(
        "bwr has no constants for {}. It has them for methane, ethylene, ethane, propane, n-butane "
        "and nitric oxide, and a package file can give others",
        compound.name));
}

/// The point near `real` where an isotherm of the set has a level inflection, if there is one.
std::optional<CriticalPoint> implied_critical_point(const BwrConstants& set, const CriticalPoint& real) {
    const BwrRoots roots({set});
    const std::vector<CriticalPoint> scale{real};
    BwrEos eos(roots, scale, true);
    Phase phase(1);
    phase.x[0] = 1;
    const auto slope = [&](double T, double rho) {
        eos.set_temperature(T);
        return eos.at_density(rho, need_volume, phase) ? phase.dP_drho : unknown;
    };

    // Newton's method. The Jacobian is nearly triangular, since the slope is at its minimum.
    double T = real.T;
    double rho = real.rho;
    for (int iteration = 0; iteration < 50; ++iteration) {
        const double h = 1e-3 * rho;
        const auto odd = [&](double step) { return slope(T, rho + step) - slope(T, rho - step); };
        const double bend = slope(T, rho + h) + slope(T, rho - h) - 2 * slope(T, rho);
        if (!(bend > 0)) break;
        const double rho_step = -h * (8 * odd(h) - odd(2 * h)) / (12 * bend);
        rho += std::clamp(rho_step, -0.1 * rho, 0.1 * rho);
        const double here = slope(T, rho);
        const double T_step = -here * 1e-6 * T / (slope(T * (1 + 1e-6), rho) - here);
        T += T_step;
        if (!(std::abs(T / real.T - 1) < 0.15 && std::abs(std::log(rho / real.rho)) < 0.5)) break;
        if (std::abs(T_step) < 1e-13 * T && std::abs(rho_step) < 1e-10 * rho) {
            slope(T, rho);
            return CriticalPoint{T, phase.P, rho};
        }
    }
    return std::nullopt;
}

std::vector<BwrConstants> bwr_sets_of(const ModelInput& input) {
    refuse_volume_shift(input, "bwr");
    if (std::any_of(input.kij.begin(), input.kij.end(), [](auto& kij) { return kij.value != 0; })) {
        throw PackageError("bwr has no binary parameters, so it cannot use the package's kij");
    }
    std::vector<BwrConstants> sets;
    sets.reserve(input.compounds.size());
    for (const Compound& compound : input.compounds) sets.push_back(bwr_set_of(compound).constants);
    return sets;
}

class BwrModel final : public Model {
public:
    explicit BwrModel(const ModelInput& input) : compounds_(input.compounds), roots_(bwr_sets_of(input)) {
        for (const Compound& compound : compounds_) {
            const CriticalPoint real{compound.Tc, compound.Pc, 1 / compound.Vc};
            const auto implied = implied_critical_point(bwr_set_of(compound).constants, real);
            critical_.push_back(implied.value_or(real));
            gas_only_.push_back(!implied);
            const Compound* builtin = compound.bwr ? nullptr : find_compound(compound.name);
            overridden_.push_back(compound.customised && builtin != nullptr &&
                                  (builtin->Tc != compound.Tc || builtin->Pc != compound.Pc ||
                                   builtin->omega != compound.omega));
        }
    }

    [[nodiscard]] double vapour_pressure_doubt() const override { return 15; }

    [[nodiscard]] std::unique_ptr<Eos> make_eos() const override {
        return std::make_unique<BwrEos>(roots_, critical_, condenses());
    }
    [[nodiscard]] bool condenses() const override {
        return std::find(gas_only_.begin(), gas_only_.end(), false) != gas_only_.end();
    }
    [[nodiscard]] CriticalPoint critical_point(std::size_t compound) const override {
        return critical_[compound];
    }

    [[nodiscard]] std::string sources() const override {
        std::string text = "Benedict, Webb & Rubin 1940 J. Chem. Phys. 8:334";
        for (const Compound& compound : compounds_) {
            text += fmt::format("\nBWR constants of {}: {}", compound.name, bwr_set_of(compound).source);
        }
        return text;
    }

    [[nodiscard]] std::optional<Failure> review(const Phase& phase, bool /*liquid*/,
                                                Warnings& warnings) const override {
        constexpr double highest_reduced_density = 1.8;
        double Tc = 0;
        double reduced_density = 0;
        double gas_only_fraction = 0;
        const char* gas_only_compound = nullptr;
        for (std::size_t i = 0; i < compounds_.size(); ++i) {
            if (phase.x[i] == 0) continue;
            const Compound& compound = compounds_[i];
            Tc += phase.x[i] * critical_[i].T;
            reduced_density += phase.x[i] * phase.rho / critical_[i].rho;
            if (gas_only_[i]) {
                gas_only_fraction += phase.x[i];
                gas_only_compound = compound.name.c_str();
            }
            if (overridden_[i]) {
                warnings.add(
                    Warning::Kind::accuracy,
                    {"bwr uses its published constants for {0}, whatever Tc, Pc and omega the package gives",
                     compound.name.c_str()});
            }
        }
        if (gas_only_compound != nullptr && phase.T < Tc && reduced_density > 1) {
            return Failure{Failure::Kind::unsupported,
                           {"the BWR constants of {0} are for the gas only, and this state holds a liquid",
                            gas_only_compound}};
        }
        if (reduced_density > highest_reduced_density) {
            warnings.add(
                Warning::Kind::range,
                {"the density is {1:.3g} times the critical density; bwr is fitted up to {2:g} times", "",
                 reduced_density, highest_reduced_density});
        }
        warn_of_cold_compounds(compounds_, phase, warnings);
        // Where such a set dominates, the equation cannot itself tell that the gas condenses.
        if (gas_only_fraction < 0.5) return std::nullopt;
        return review_as_gas(compounds_, phase, "this set of BWR constants", warnings);
    }

private:
    std::vector<Compound> compounds_;
    BwrRoots roots_;
    std::vector<CriticalPoint> critical_;
    std::vector<bool> gas_only_;    ///< the set has no critical point near the compound's real one
    std::vector<bool> overridden_;  ///< the user's critical constants have no effect on the published set
};

}  // namespace

std::unique_ptr<Model> make_bwr(const ModelInput& input) { return std::make_unique<BwrModel>(input); }

}  // namespace isenthalp::thermo
