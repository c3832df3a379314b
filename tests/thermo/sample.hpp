// A Stream whose constants a test may choose, and which evaluates one phase without a flash.
#pragma once

#include "tests/thermo/fixture.hpp"

namespace isenthalp::thermo {

inline ModelInput builtin_input(const std::vector<std::string>& names) {
    ModelInput input;
    for (const std::string& name : names) input.compounds.push_back(*find_compound(name));
    return input;
}

struct Sample : testing::Stream {
    Sample(const std::string& model, ModelInput input, const std::vector<double>& fractions = {1})
        : Stream(PackageInput{std::move(input), model}, {}) {
        z = fractions;
        REQUIRE(!set_feed(work, fractions));
    }
    Sample(const std::string& model, const char* compound) : Sample(model, builtin_input({compound})) {}

    Outcome try_flash(Specification first, Specification second, PhaseRules rules = {}) {
        return attempt({first, second, rules});
    }
    Outcome try_flash(double T, double P) {
        return try_flash({Variable::temperature, T}, {Variable::pressure, P});
    }

    /// The feed as one phase, with every property.
    Phase at_pressure(double T, double P, Root root = Root::lowest_gibbs) {
        Portion& feed = work.start(T, P, root);
        REQUIRE(work.fluid.evaluate(T, P, need_everything, feed));
        return feed;
    }
    Phase at_density(double T, double rho) {
        Portion& feed = work.start(T, unknown, Root::vapour);
        REQUIRE(work.fluid.evaluate_at_density(T, rho, need_everything, feed));
        return feed;
    }

    [[nodiscard]] bool warns(const std::string& words) const {
        for (const Warning& warning : warnings.all()) {
            if (warning.notice.text().find(words) != std::string::npos) return true;
        }
        return false;
    }
};

}  // namespace isenthalp::thermo
