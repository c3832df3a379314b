#include "tests/thermo/fixture.hpp"

namespace isenthalp::thermo::testing {
namespace {

constexpr double bwr_psi = 6894.757;

TEST_CASE("BWR reproduces Sibilia's ethylene and Salzarulo's nitric oxide") {
    // The first rows of Sibilia's table I, in L/mol, psia and L atm/(mol K).
    Stream ethylene("bwr", {{"ethylene", 1}});
    const double rows[][4] = {{0.23, 624.826, 0.109398, 4.09101}, {0.30, 587.747, 0.094229, 1.08374}};
    for (const auto& [v, P, cv_dep, cp_dep] : rows) {
        const Phase phase = ethylene.at_density(273.13, 1000 / v);
        CHECK(phase.P / bwr_psi == Approx(P).epsilon(3e-4));
        CHECK(phase.cv_dep / 101.325 == Approx(cv_dep).epsilon(3e-4));
        CHECK(ethylene.work.fluid.cp_departure(phase) / 101.325 == Approx(cp_dep).epsilon(3e-4));
    }
    // Salzarulo's table I at 700 R and 10 ft3/lbmol.
    Stream nitric_oxide("bwr", {{"nitric oxide", 1}});
    const Phase phase = nitric_oxide.at_density(700 / 1.8, 1601.846);
    CHECK(phase.P / bwr_psi == Approx(744.11).epsilon(1e-4));
    CHECK(nitric_oxide.work.fluid.cp_departure(phase) / 4186.8 / 0.030008 == Approx(0.011025).epsilon(1e-3));
}

TEST_CASE("BWR mixes its constants by the original rules") {
    const BwrConstants m{0.08207, 1.855, 0.0426, 22570, 0.0494, 0.00338004, 2545, 0.000124359, 0.006};
    const BwrConstants p{0.08207, 6.87225, 0.097313, 508256, 0.9477, 0.0225, 129000, 0.000607175, 0.022};
    const auto mean = [&](double BwrConstants::*k, double n) {
        return std::pow(0.3 * std::pow(m.*k, 1 / n) + 0.7 * std::pow(p.*k, 1 / n), n);
    };
    using C = BwrConstants;
    ModelInput own = builtin_input({"argon"});
    own.compounds[0].bwr = {0.08207,         mean(&C::A0, 2),    mean(&C::B0, 1),
                            mean(&C::C0, 2), mean(&C::a, 3),     mean(&C::b, 3),
                            mean(&C::c, 3),  mean(&C::alpha, 3), mean(&C::gamma, 2)};
    Stream one(PackageInput{own, "bwr"});
    Stream two(PackageInput{builtin_input({"methane", "propane"}), "bwr"}, {0.3, 0.7});
    CHECK(two.at_density(400, 6000).P == Approx(one.at_density(400, 6000).P).epsilon(1e-12));
}

TEST_CASE("BWR takes the outermost roots of an isotherm with extra loops") {
    for (const char* name : {"methane", "ethylene", "ethane", "propane", "n-butane"}) {
        Stream sample("bwr", {{name, 1}});
        const CriticalPoint critical = sample.package.model().critical_point(0);
        CHECK(critical.T == Approx(find_compound(name)->Tc).epsilon(0.005));
        for (const double Tr : {0.2, 0.3, 0.4, 0.6, 0.8, 0.95, 0.999, 1.001, 1.5, 10.0}) {
            for (const double Pr : {1e-6, 0.01, 0.5, 0.99, 3.0, 100.0}) {
                INFO(name << " at Tr " << Tr << ", Pr " << Pr);
                const double T = Tr * critical.T;
                const double P = Pr * critical.P;
                // Walk in from either end of the isotherm until it turns or reaches P.
                const auto walk = [&](double rho, double factor) {
                    Eos& eos = sample.work.fluid.eos_at(T);
                    Phase& phase = sample.work.start(T, P, Root::vapour);
                    for (; eos.at_density(rho, need_volume, phase) && phase.dP_drho > 0; rho *= factor) {
                        if ((phase.P > P) == (factor > 1)) return rho;
                    }
                    return 0.0;
                };
                const double vapour = walk(0.1 * P / (gas_constant * T) / (1 + Pr), 1.01);
                const double liquid = walk(8 * critical.rho, 0.99);
                if (vapour > 0)
                    CHECK(sample.at_pressure(T, P, Root::vapour).rho == Approx(vapour).epsilon(0.011));
                if (liquid > 0)
                    CHECK(sample.at_pressure(T, P, Root::liquid).rho == Approx(liquid).epsilon(0.011));
            }
        }
    }
}

TEST_CASE("BWR warns of high density and refuses liquid nitric oxide") {
    Stream propane("bwr", {{"propane", 1}});
    CHECK(!propane.attempt(400, 50e5));
    CHECK(propane.warnings.all().empty());
    CHECK(!propane.attempt(300, 50e5));
    CHECK(propane.warns("fitted up to 1.8"));

    Stream nitric_oxide("bwr", {{"nitric oxide", 1}});
    CHECK(!nitric_oxide.attempt(125, 1e5));
    for (const auto& [T, P] : {std::pair{120.0, 2e5}, {150.0, 100e5}, {170.0, 50e5}}) {
        CHECK_THAT(nitric_oxide.attempt(T, P).value().notice.text(), Catch::Contains("gas only"));
    }
    CHECK(
        !nitric_oxide.attempt({{Variable::temperature, 170}, {Variable::pressure, 50e5}, {.max_phases = 1}}));
    CHECK(nitric_oxide.warns("gas only"));
}

TEST_CASE("BWR refuses what it would have to ignore") {
    CHECK_THROWS_WITH(Stream("bwr", {{"argon", 1}}), Catch::Contains("no constants for argon"));
    ModelInput input = builtin_input({"methane", "ethane"});
    input.kij = {{0, 1, 0.01}};
    CHECK_THROWS_WITH(Package({input, "bwr"}), Catch::Contains("kij"));
    input.kij.clear();
    input.volume_shift = true;
    for (const char* model : {"bwr", "lee-kesler", "epstein"}) {
        CHECK_THROWS_WITH(Package({input, model}), Catch::Contains("volume shift"));
    }
}

}  // namespace
}  // namespace isenthalp::thermo::testing
