// A stream that can also be evaluated without a flash, for checks against published states.
#pragma once

#include <cmath>
#include <random>

#include "tests/thermo/fixture.hpp"

namespace isenthalp::thermo::testing {

/// Seeded numbers that are the same with any standard library.
class EvenDraws {
public:
    double operator()(double low, double high) { return low + (high - low) * 0x1p-32 * double(engine_()); }

private:
    std::mt19937 engine_{2008};
};

struct ModelProbe : Stream {
    ModelProbe(const std::string& model, const Recipe& recipe) : Stream(model, recipe) {
        REQUIRE_FALSE(set_feed(work, z));
    }

    Portion at_density(double T, double rho) {
        Portion& phase = work.start(T, unknown, Root::lowest_gibbs);
        REQUIRE(fluid.evaluate_at_density(T, rho, need_everything, phase));
        return phase;
    }

    Portion at_pressure(double T, double P, Root root = Root::lowest_gibbs, double nearby = 0) {
        Portion& phase = work.start(T, P, root);
        phase.rho = nearby;
        REQUIRE(fluid.evaluate(T, P, need_everything, phase));
        return phase;
    }

    [[nodiscard]] bool says(const std::string& words) const {
        return std::any_of(warnings.all().begin(), warnings.all().end(), [&](const Warning& w) {
            return w.notice.text().find(words) != std::string::npos;
        });
    }

    [[nodiscard]] double molar_mass() const { return dot(work.z, package.M); }
    double sound_speed(const Phase& phase) {
        return std::sqrt(fluid.cp(phase) / fluid.cv(phase) * phase.dP_drho / molar_mass());
    }

    Fluid& fluid = work.fluid;
};

}  // namespace isenthalp::thermo::testing
