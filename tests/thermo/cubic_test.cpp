#include <random>

#include "tests/thermo/fixture.hpp"
#include "thermo/numerics/cubic_root.hpp"

using namespace isenthalp::thermo;
using namespace isenthalp::thermo::testing;

TEST_CASE("the inline exp and log agree with the C library's") {
    std::mt19937_64 random(1);
    for (int k = 0; k < 2000; ++k) {
        const double x = std::uniform_real_distribution(-700.0, 700.0)(random) * (k % 2 == 0 ? 1 : 1e-3);
        CHECK(inline_exp(x) == within(std::exp(x), 1e-15));
        CHECK(inline_log(std::exp(x)) == within(std::log(std::exp(x)), 1e-15));
        const double b = std::exp(std::uniform_real_distribution(-5.0, 5.0)(random));
        const double a = b * std::exp(x);
        CHECK(inline_log_ratio(a, b) == within(std::log(a / b), 1e-15, 3e-16));
    }
}

TEST_CASE("the largest root of a cubic that was built from its roots comes back") {
    std::mt19937_64 random(2);
    std::uniform_real_distribution unit(-1.0, 1.0);
    for (int k = 0; k < 2000; ++k) {
        // (x - r) ((x - a)^2 + q): for q < 0 the other roots are real, and kept below r.
        const double r = unit(random) * (k % 3 == 0 ? 1e-9 : 1);
        const double q = unit(random);
        const double a = q < 0 ? r - std::sqrt(-q) - 0.05 - std::abs(unit(random)) : unit(random);
        const double product = a * a + q;
        CHECK(largest_cubic_root(-r - 2 * a, product + 2 * a * r, -r * product) ==
              within(r, 1e-11, q < 0 ? 1e-15 : 0));
    }
}

TEST_CASE("each cubic has its critical point at Tc and Pc, with its known Zc") {
    const auto [model, Zc] = GENERATE(table<std::string, double>({{"vdw", 0.375},
                                                                  {"rk", 1.0 / 3},
                                                                  {"srk", 1.0 / 3},
                                                                  {"api-srk", 1.0 / 3},
                                                                  {"pr", 0.3074013087},
                                                                  {"pr78", 0.3074013087}}));
    Stream decane(model, {{"n-dodecane", 1}});
    const Compound& compound = decane.package.compounds()[0];
    decane.flash({kelvin(compound.Tc),
                  {Variable::volume, Zc * gas_constant * compound.Tc / compound.Pc},
                  {.max_phases = 1}});
    CHECK(decane.work.state.P == within(compound.Pc, 1e-12));
    CHECK(decane.work.state[0].dP_drho == within(0, 0, 1e-9));
}

TEST_CASE("van der Waals's fluid boils where Maxwell's construction says") {
    // Johnston, Advances in Thermodynamics of the van der Waals Fluid (2014): Tr = 0.9.
    Stream argon("vdw", {{"argon", 1}});
    const State& state = argon.flash(kelvin(0.9 * 150.687), vapour_fraction(0.5));
    CHECK(state.P / 4863000 == within(0.646998, 1e-5));
    CHECK(state[0].rho * argon.package.Vc[0] == within(1 / 2.34884, 1e-5));
    CHECK(state[1].rho * argon.package.Vc[0] == within(1 / 0.603402, 1e-5));
}

TEST_CASE("the alpha functions give back the acentric factor that they were fitted to") {
    const auto [model, name] = GENERATE(table<std::string, std::string>(
        {{"srk", "propane"}, {"api-srk", "propane"}, {"pr", "propane"}, {"pr78", "n-dodecane"}}));
    Stream fluid(model, {{name, 1}});
    const Compound& compound = fluid.package.compounds()[0];
    const double P = fluid.flash(kelvin(0.7 * compound.Tc), vapour_fraction(0)).P;
    CHECK(-1 - std::log10(P / compound.Pc) == within(compound.omega, 0, 0.005));
}

TEST_CASE("the cubics give Koppany's Joule-Thomson coefficients") {
    // Koppany 2014, table 6: carbon dioxide at 122 F and 882 psia, in F/psi.
    const auto [model, printed] = GENERATE(
        table<std::string, double>({{"vdw", 0.1042}, {"api-srk", 0.1115}, {"rk", 0.1091}, {"pr", 0.1138}}));
    PackageInput input = input_of(model, {{"carbon dioxide", 1}});
    Compound& compound = input.fluid.compounds[0];
    compound.Tc = 304.21;
    compound.Pc = 7381527;
    compound.omega = 0.231;
    compound.ideal_gas = api_ideal_gas("carbon dioxide").value();
    Stream gas(input);
    gas.flash(kelvin(323.167), bar(60.8118));
    CHECK(gas.get(Property::joule_thomson) * 1.8 * 6894.757 == within(printed, 2e-3));
}

TEST_CASE("the volume shift mends a liquid's density and leaves its boiling point") {
    const Recipe propane{{"propane", 1}};
    PackageInput input = input_of("srk", propane);
    Stream plain(input);
    input.fluid.volume_shift = true;
    Stream shifted(input);
    CHECK(shifted.flash(bar(1.01325), vapour_fraction(0)).T ==
          within(plain.flash(bar(1.01325), vapour_fraction(0)).T, 1e-12));
    const double measured = 13173;  // mol/m3 at the normal boiling point (Lemmon, McLinden and Wagner 2009)
    CHECK(plain.get(Property::density) < 0.96 * measured);
    CHECK(shifted.get(Property::density) == within(measured, 0.015));
}

TEST_CASE("a model warns where it is known to be poor") {
    Stream water("pr", {{"water", 1}});
    water.flash(kelvin(300), bar(1));
    CHECK(water.warns(Warning::Kind::accuracy));

    Stream ideal("ideal", {{"propane", 1}});
    ideal.flash(kelvin(300), bar(1));
    CHECK(ideal.warnings.all().empty());
    ideal.flash(kelvin(300), bar(20));
    CHECK(ideal.warns(Warning::Kind::accuracy));

    Stream methane("pr", {{"methane", 1}});
    methane.flash(kelvin(300), bar(2000));
    CHECK(methane.warns(Warning::Kind::range));
}
