#include "unitops/valve/iec60534.hpp"

#include <catch2/catch.hpp>
#include <cmath>
#include <random>

#include "unitops/messages.hpp"

using namespace isenthalp::unitops::valve;

namespace {

struct SizingCase {
    const char* name;
    Body body;
    Service service;
    double outlet_pressure, mass_flow;
    double kv;
    bool choked;
    double FP, Y;
};

Body piped(double FL, double xT, double Fd, double inlet, double valve, double outlet) {
    return {FL, xT, Fd, valve, inlet, outlet};
}

Liquid liquid(double vapor_pressure, double critical_pressure) {
    return {critical_pressure_ratio(vapor_pressure / critical_pressure) * vapor_pressure};
}

/// An ideal gas of exponent 1.4 as if it were a mixture, with the flux of a perfect nozzle.
Service air_as_mixture(double pressure, double density) {
    const auto flux = [=](double throat) {
        const double ratio = throat / pressure;
        return std::sqrt(7 * pressure * density * (std::pow(ratio, 2 / 1.4) - std::pow(ratio, 2.4 / 1.4)));
    };
    const double critical = pressure * std::pow(2 / 2.4, 3.5);
    return {{{Nozzle{1, critical, flux(critical), flux}}}, pressure, density};
}

}  // namespace

// Examples 1 to 4 of IEC 60534-2-1 and variations, with the inputs that the `fluids` package quotes,
// solved to convergence by a separate program. The standard's rounded answers are 165, 238, 67.2 and 62.6.
TEST_CASE("the examples of IEC 60534-2-1 give their Kv") {
    const Service water{{{liquid(70100, 22120000)}}, 680000, 965.4, 0.00031472};
    const Service co2_1998{{{Gas{1.3}}}, 680000, 8.4135883, 0.00014665};
    const Service co2_2011{{{Gas{1.3}}}, 680000, 8.3881183, 0.00014665};
    const double w = 2.0725914;
    const SizingCase cases[] = {
        {"globe", piped(0.9, 0.7, 0.46, 0.15, 0.15, 0.15), water, 220000, 96.54, 164.99575, false, 1, 1},
        {"ball", piped(0.6, 0.7, 0.98, 0.1, 0.1, 0.1), water, 220000, 96.54, 238.05856, true, 1, 1},
        {"gas, reducers", piped(0.85, 0.6, 0.42, 0.08, 0.05, 0.1), co2_1998, 310000, w, 70.999817, false,
         0.86654431, 0.68765754},
        {"gas", piped(0.85, 0.6, 0.42, 0.1, 0.1, 0.1), co2_2011, 450000, w, 67.376776, false, 1, 0.797637},
        {"choked gas", piped(0.85, 0.6, 0.42, 0.1, 0.1, 0.1), co2_2011, 250000, w, 62.810602, true, 1,
         2.0 / 3},
        {"globe, reducers", piped(0.9, 0.7, 0.46, 0.1, 0.08, 0.09), water, 220000, 96.54, 177.88018, true,
         0.92999739, 1},
        {"ball, reducers", piped(0.6, 0.7, 0.98, 0.15, 0.1, 0.15), water, 220000, 96.54, 254.06044, true,
         0.91794625, 1},
        {"choked gas, reducers", piped(0.85, 0.6, 0.42, 0.08, 0.05, 0.1), co2_1998, 150000, w, 70.86206, true,
         0.86696302, 2.0 / 3}};
    for (const SizingCase& example : cases) {
        INFO(example.name);
        const double drop = example.service.pressure - example.outlet_pressure;
        const double kv = size_valve(example.body, example.service, example.mass_flow, drop);
        const Passage terms = passage(example.body, example.service, kv, drop, example.mass_flow);
        CHECK(kv == Approx(example.kv).epsilon(1e-5));
        CHECK(terms.choked == example.choked);
        CHECK(terms.FP == Approx(example.FP).epsilon(1e-5));
        CHECK(terms.Y == Approx(example.Y).epsilon(1e-5));
    }
}

// The check values of the `fluids` package.
TEST_CASE("the Reynolds number and its factor") {
    CHECK(valve_reynolds_number({0.9, 0.7, 0.46, 0.15}, 164.9954764, 0.1, 3.26e-7) ==
          Approx(2967024.3).epsilon(1e-7));
    CHECK(reynolds_factor({0.98, 0.8, 0.07, 0.015}, 0.015483, 1202) == Approx(0.71487531).epsilon(1e-7));
}

TEST_CASE("in creeping flow the rate is proportional to the drop over the viscosity") {
    const Body body{0.9, 0.7, 0.46, 0.05};
    const auto rate = [&](double drop, double viscosity) {
        return valve_capacity(body, {{{liquid(0, 2e6)}}, 1e6, 900, viscosity}, 5, drop);
    };
    CHECK(rate(2e4, 50) == Approx(2 * rate(1e4, 50)));
    CHECK(rate(1e4, 100) == Approx(rate(1e4, 50) / 2));
}

TEST_CASE("sizing and rating invert each other") {
    std::mt19937 random(60534);
    const auto between = [&](double low, double high) {
        return low * std::pow(high / low, static_cast<double>(random()) / std::mt19937::max());
    };
    int choked = 0, viscous = 0;
    for (int trial = 0; trial < 3000; ++trial) {
        INFO("trial " << trial);
        const double pressure = between(2e5, 3e7), size = between(0.015, 0.3);
        Body body{between(0.5, 0.98), between(0.2, 0.85), between(0.1, 1)};
        if (trial % 2 == 0)
            body = piped(body.FL, body.xT, body.Fd, size * between(1, 2), size, size * between(1, 3));
        const Service services[] = {
            {{{liquid(pressure * between(1e-3, 0.9), 4e7)}}, pressure, between(500, 1500), between(1e-4, 1)},
            {{{Gas{between(1.08, 1.67)}}}, pressure, pressure * between(2e-6, 2e-5), 1.5e-5},
            air_as_mixture(pressure, pressure * 1e-5)};
        const Service& service = services[trial % 3];
        const double kv = size * size * 1e6 * between(1e-4, 0.0135), drop = pressure * between(1e-3, 0.95);
        const double mass_flow = valve_capacity(body, service, kv, drop);
        const Passage terms = passage(body, service, kv, drop, mass_flow);
        choked += terms.choked ? 1 : 0;
        viscous += terms.FR < 1 ? 1 : 0;

        const double sized = size_valve(body, service, mass_flow, drop);
        CHECK(sized == Approx(kv).epsilon(1e-7));
        // Every drop beyond choking gives one flow, and rating returns the least.
        const double rated = rate_valve(body, service, mass_flow, sized);
        CHECK(rated <= drop * (1 + 1e-6));
        CHECK(valve_capacity(body, service, sized, rated) == Approx(mass_flow).epsilon(1e-7));
        if (drop < 0.99 * terms.choking_drop) CHECK(rated == Approx(drop).epsilon(1e-6));
    }
    CHECK(choked > 100);
    CHECK(viscous > 100);
}

TEST_CASE("the homogeneous model meets the standard at both ends") {
    const Body body{0.9, 0.7, 0.46};
    const Service gas{{{Gas{1.4}}}, 1e6, 12};
    CHECK(valve_capacity(body, air_as_mixture(1e6, 12), 10, 9e5) ==
          Approx(valve_capacity(body, gas, 10, 9e5)));
    for (const double drop : {1e3, 1e5, 3e5, 5e5, 7e5}) {
        CHECK(valve_capacity(body, air_as_mixture(1e6, 12), 10, drop) ==
              Approx(valve_capacity(body, gas, 10, drop)).epsilon(0.025));
    }
    // By definition, Kv 10 passes 10 m3/h of water under 1 bar.
    const auto bernoulli = [](double throat) { return std::sqrt(2 * 999.1 * (1e6 - throat)); };
    CHECK(valve_capacity(body, {{{Nozzle{0, 0, bernoulli(0), bernoulli}}}, 1e6, 999.1}, 10, 1e5) ==
          Approx(10 * 999.1 / 3600));
}

TEST_CASE("a flow that cannot pass is an error that gives the most") {
    const Service water{{{liquid(0, 22e6)}}, 1e6, 999.1};
    // Choked at 0.81 * 10 bar: 10 * sqrt(8.1) m3/h.
    CHECK_THROWS_WITH(rate_valve({0.9, 0.7, 0.46}, water, 10, 10),
                      Catch::Contains("the most is 7.898") && Catch::Contains("choked"));
    // The reducers alone take 1.5 (1 - 1/16)^2 velocity heads: 25^2 sqrt(0.0016 / 1.31836) m3/h at 1 bar.
    CHECK_THROWS_WITH(size_valve(piped(0.9, 0.7, 0.46, 0.1, 0.025, 0.1), water, 10, 1e5),
                      Catch::Contains("the most is 6.04"));
}
