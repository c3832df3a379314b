// A package with its workspace, for tests of thermo.
#pragma once

#include <catch2/catch.hpp>
#include <cmath>
#include <random>

#include "thermo/compounds/catalog.hpp"
#include "thermo/flash/flash.hpp"
#include "thermo/properties/properties.hpp"

namespace isenthalp::thermo::testing {

using Recipe = std::vector<std::pair<std::string, double>>;

inline ModelInput builtin_input(const std::vector<std::string>& names) {
    ModelInput input;
    for (const std::string& name : names) {
        const Compound* compound = find_compound(name);
        REQUIRE(compound != nullptr);
        input.compounds.push_back(*compound);
    }
    return input;
}

inline PackageInput input_of(const std::string& model, const Recipe& recipe) {
    std::vector<std::string> names;
    for (const auto& part : recipe) names.push_back(part.first);
    return {builtin_input(names), model};
}

/// With the published kij alone, and zero for the other pairs. A state that was chosen for being hard to
/// solve then stays so when an estimate of ours improves.
inline PackageInput published_input(const std::string& model, const Recipe& recipe) {
    PackageInput input = input_of(model, recipe);
    if (model != "pr" && model != "pr78" && model != "srk" && model != "api-srk") return input;
    const KijSet set = model.starts_with("pr") ? KijSet::peng_robinson : KijSet::soave;
    const std::vector<Compound>& compounds = input.fluid.compounds;
    input.fluid.builtin_kij = false;
    for (std::size_t i = 0; i < compounds.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (const PublishedKij* kij = find_kij(set, compounds[i].name, compounds[j].name))
                input.fluid.kij.push_back({i, j, kij->value});
        }
    }
    return input;
}

inline std::vector<double> fractions_of(const Recipe& recipe) {
    std::vector<double> fractions;
    for (const auto& part : recipe) fractions.push_back(part.second);
    return fractions;
}

/// Seeded numbers that are the same with any standard library.
class EvenDraws {
public:
    double operator()(double low, double high) { return low + (high - low) * 0x1p-32 * double(engine_()); }

private:
    std::mt19937 engine_{2008};
};

inline Specification kelvin(double T) { return {Variable::temperature, T}; }
inline Specification bar(double P) { return {Variable::pressure, P * 1e5}; }
inline Specification vapour_fraction(double fraction) { return {Variable::vapour_fraction, fraction}; }

/// Catch's Approx adds nothing to these.
inline Approx within(double expected, double relative, double absolute = 0) {
    return Approx(expected).epsilon(relative).margin(absolute);
}

struct Stream {
    Stream(const std::string& model, const Recipe& recipe)
        : Stream(input_of(model, recipe), fractions_of(recipe)) {}
    explicit Stream(const PackageInput& input, const std::vector<double>& fractions = {1})
        : package(input), work(package), z(fractions) {
        REQUIRE(!set_feed(work, z));
    }

    Outcome attempt(double T, double P) { return attempt({kelvin(T), {Variable::pressure, P}}); }
    Outcome attempt(const FlashRequest& request) {
        warnings.clear();
        const Outcome bad_feed = set_feed(work, z);
        return bad_feed ? bad_feed : thermo::flash(work, request, warnings);
    }

    State& flash(const FlashRequest& request) {
        if (const Outcome failure = attempt(request)) FAIL(failure->notice.text());
        return work.state;
    }
    State& flash(Specification first, Specification second) { return flash({first, second}); }
    State& throttle(double T, double P_in, double P_out) {
        flash(kelvin(T), bar(P_in));
        return flash(bar(P_out), own(Variable::enthalpy));
    }

    Specification own(Variable variable) { return {variable, measure(work.fluid, work.state, variable)}; }

    std::vector<double> values(const PropertyRequest& request) {
        std::vector<double> out(value_count(request.property, request.derivative, z.size()));
        if (const Outcome failure =
                compute_property(work.fluid, work.z, work.state, request, out, warnings)) {
            FAIL(failure->notice.text());
        }
        return out;
    }
    double get(Property property) { return values({property})[0]; }

    /// The feed as one phase, with every property but without a flash.
    Portion at_pressure(double T, double P, Root root = Root::lowest_gibbs, double nearby = 0) {
        Portion& phase = work.start(T, P, root);
        phase.rho = nearby;
        REQUIRE(fluid.evaluate(T, P, need_everything, phase));
        return phase;
    }
    Portion at_density(double T, double rho) {
        Portion& phase = work.start(T, unknown, Root::lowest_gibbs);
        REQUIRE(fluid.evaluate_at_density(T, rho, need_everything, phase));
        return phase;
    }

    [[nodiscard]] double molar_mass() const { return dot(work.z, package.M); }
    double sound_speed(const Phase& phase) {
        return std::sqrt(fluid.cp(phase) / fluid.cv(phase) * phase.dP_drho / molar_mass());
    }

    [[nodiscard]] bool warns(const std::string& words) const {
        return std::any_of(warnings.all().begin(), warnings.all().end(), [&](const Warning& w) {
            return w.notice.text().find(words) != std::string::npos;
        });
    }
    [[nodiscard]] bool warns(Warning::Kind kind) const {
        return std::any_of(warnings.all().begin(), warnings.all().end(),
                           [&](const Warning& w) { return w.kind == kind; });
    }

    Package package;
    Workspace work;
    Fluid& fluid = work.fluid;
    std::vector<double> z;
    Warnings warnings;
};

}  // namespace isenthalp::thermo::testing
