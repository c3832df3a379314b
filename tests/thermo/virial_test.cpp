#include "tests/thermo/fixture.hpp"
#include "thermo/models/virial/lennard_jones.hpp"

namespace isenthalp::thermo::testing {
namespace {

/// With Patel's critical constants.
ModelInput patel_ethylene() {
    ModelInput input = builtin_input({"ethylene"});
    input.compounds[0].Tc = 283.1;
    input.compounds[0].Pc = 50.5 * 101325;
    input.compounds[0].Vc = 124e-6;
    return input;
}

TEST_CASE("the Lennard-Jones series match an independent quadrature") {
    // T*; then B*, T* dB*/dT* and T*^2 d2B*/dT*^2; then the same of C*.
    const double rows[][7] = {
        {0.5, -8.72020542, 16.92369145, -57.33952188, -40.16404138, 281.06622903, -2269.77970779},
        {1, -2.53808134, 4.42826152, -11.53985364, 0.42968002, 2.07776170, -20.97447895},
        {3.5, 0.01895689, 0.78671449, -1.80446709, 0.33634557, -0.08505935, 0.29036854},
        {50, 0.50836143, -0.05164776, 0.00392709, 0.18527683, -0.06561306, 0.07418232}};
    for (const auto& [T, B, B1, B2, C, C1, C2] : rows) {
        const ReducedVirials ours = lennard_jones_virials(T);
        CHECK(ours.B.value == Approx(B).margin(1e-8).epsilon(0));
        CHECK(T * ours.B.d[0] == Approx(B1).margin(1e-8).epsilon(0));
        CHECK(T * T * ours.B.dd[0][0] == Approx(B2).margin(1e-8).epsilon(0));
        CHECK(ours.C.value == Approx(C).epsilon(1e-6));
        CHECK(T * ours.C.d[0] == Approx(C1).epsilon(1e-6));
        CHECK(T * T * ours.C.dd[0][0] == Approx(C2).epsilon(1e-6));
    }
    CHECK(std::isnan(lennard_jones_virials(0.2).B.value));
}

TEST_CASE("the virial models reproduce Patel's coefficients") {
    // His table XXI, ethylene at 310.9 K, in cm3/mol.
    const auto [model, B, C] =
        GENERATE(table<const char*, double, double>({{"epstein", -121.98, 5044.2},
                                                     {"virial", -121.98, 5044.2},
                                                     {"epstein-lit", -129.23, 7188.4},
                                                     {"virial-lit", -129.23, 7188.4}}));
    Stream sample(PackageInput{patel_ethylene(), model});
    const Eos::Virials ours = sample.work.fluid.eos_at(310.928).virials(sample.work.z);
    CHECK(ours.B * 1e6 == Approx(B).epsilon(2e-4));
    CHECK(ours.C * 1e12 == Approx(C).epsilon(2e-4));
}

TEST_CASE("Epstein's terms put a level inflection at the critical point") {
    Stream sample(PackageInput{patel_ethylene(), GENERATE("epstein", "epstein-lit")});
    const auto at = [&](double factor) { return sample.at_density(283.1, factor / 124e-6); };
    CHECK(at(1).P == Approx(50.5 * 101325).epsilon(1e-12));
    CHECK(at(1).dP_drho == Approx(0).margin(1e-9));
    CHECK(at(1.0001).dP_drho == Approx(at(0.9999).dP_drho).epsilon(0.01));
}

TEST_CASE("a virial mixture is one Lennard-Jones fluid") {
    ModelInput pair = builtin_input({"argon", "xenon"});
    pair.compounds[0].lennard_jones = {100, 27e-6};
    pair.compounds[1].lennard_jones = {225, 125e-6};
    pair.kij = {{0, 1, 0.2}};
    ModelInput single = builtin_input({"argon"});
    const double b0 = (27 + 2 * 64 + 125) / 4.0;
    single.compounds[0].lennard_jones = {(27 * 100 + 2 * 64 * 120 + 125 * 225) / (4 * b0), b0 * 1e-6};
    CHECK(Stream(PackageInput{pair, "virial-lit"}, {0.5, 0.5}).at_density(300, 2000).Z ==
          Approx(Stream(PackageInput{single, "virial-lit"}).at_density(300, 2000).Z).epsilon(1e-12));
}

TEST_CASE("the virial models say where they do not hold") {
    Stream sample(GENERATE("epstein", "virial-lit"), {{"propane", 1}});
    CHECK(!sample.attempt(300, 8e5));
    CHECK(sample.warnings.all().empty());
    CHECK(!sample.attempt({{Variable::temperature, 450}, {Variable::volume, 180e-6}}));
    CHECK(sample.warns("up to the critical density"));
    CHECK_THAT(sample.attempt(300, 12e5).value().notice.text(), Catch::Contains("gas only"));
    CHECK_THAT(sample.attempt(300, 100e5).value().notice.text(), Catch::Contains("gas only"));
    CHECK_THROWS_WITH(Stream("epstein-lit", {{"argon", 1}}),
                      Catch::Contains("no Lennard-Jones constants for argon"));
}

}  // namespace
}  // namespace isenthalp::thermo::testing
