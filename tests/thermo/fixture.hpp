// A package with its workspace, for tests of thermo.
#pragma once

#include <catch2/catch.hpp>

#include "thermo/compounds/catalog.hpp"
#include "thermo/flash/flash.hpp"
#include "thermo/properties/properties.hpp"

namespace isenthalp::thermo::testing {

using Recipe = std::vector<std::pair<std::string, double>>;

inline PackageInput input_of(const std::string& model, const Recipe& recipe) {
    PackageInput input{.fluid = {}, .model = model};
    for (const auto& [name, fraction] : recipe) {
        const Compound* compound = find_compound(name);
        REQUIRE(compound != nullptr);
        input.fluid.compounds.push_back(*compound);
    }
    return input;
}

inline Specification kelvin(double T) { return {Variable::temperature, T}; }
inline Specification bar(double P) { return {Variable::pressure, P * 1e5}; }
inline Specification vapour_fraction(double fraction) { return {Variable::vapour_fraction, fraction}; }

/// Catch's Approx adds nothing to these.
inline Approx within(double expected, double relative, double absolute = 0) {
    return Approx(expected).epsilon(relative).margin(absolute);
}

struct Stream {
    Stream(const std::string& model, const Recipe& recipe) : Stream(input_of(model, recipe), recipe) {}
    Stream(const PackageInput& input, const Recipe& recipe) : package(input), work(package) {
        for (const auto& part : recipe) z.push_back(part.second);
    }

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

    [[nodiscard]] bool warns(Warning::Kind kind) const {
        return std::any_of(warnings.all().begin(), warnings.all().end(),
                           [&](const Warning& w) { return w.kind == kind; });
    }

    Package package;
    Workspace work;
    std::vector<double> z;
    Warnings warnings;
};

}  // namespace isenthalp::thermo::testing
