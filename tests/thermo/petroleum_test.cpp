#include "thermo/compounds/petroleum.hpp"

#include "tests/thermo/fixture.hpp"
#include "thermo/transport/petroleum.hpp"

using namespace isenthalp::thermo;
using namespace isenthalp::thermo::testing;

namespace {

Stream stream_of(const std::vector<Part>& parts, const std::string& model) {
    PackageInput input{.fluid = {}, .model = model};
    std::vector<double> z;
    for (const Part& part : parts) {
        input.fluid.compounds.push_back(part.compound);
        z.push_back(part.share);
    }
    return Stream(input, z);
}

/// The light compounds, and a C7+ that makes up the rest.
std::vector<Part> reservoir_fluid(const Recipe& light, double M, double SG) {
    std::vector<Part> parts;
    double rest = 1;
    for (const auto& [name, share] : light) {
        parts.push_back({*find_compound(name), share});
        rest -= share;
    }
    for (const Part& group : split_plus_fraction({"C7+", 7, M, SG}))
        parts.push_back({group.compound, rest * group.share});
    return parts;
}

double molar_mass_of(const std::vector<Part>& parts) {
    double M = 0;
    for (const Part& part : parts) M += part.share * part.compound.M;
    return M;
}

void check_fit(const CubicFit& fit, const CubicFit& expected) {
    CHECK(fit.Tc == within(expected.Tc, 1e-6));
    CHECK(fit.Pc == within(expected.Pc, 1e-6));
    CHECK(fit.omega == within(expected.omega, 1e-6));
}

/// Core Laboratories report RFL 88001; Whitson and Brule 2000, SPE Monograph 20, chapter 6.
std::vector<Part> good_oil() {
    return reservoir_fluid({{"CO2", 0.0091},
                            {"N2", 0.0016},
                            {"C1", 0.3647},
                            {"C2", 0.0967},
                            {"C3", 0.0695},
                            {"iC4", 0.0144},
                            {"nC4", 0.0393},
                            {"iC5", 0.0144},
                            {"nC5", 0.0141},
                            {"nC6", 0.0433}},
                           0.218, 0.8515);
}

}  // namespace

// The expected values of the next two tests are from a separate program of the published formulas.
TEST_CASE("a cut has the constants of Pedersen, of Soreide, and of Kesler and Lee") {
    struct Worked {
        double M, SG, Tb;
        CubicFit soave, peng_robinson, kesler_lee;
        double a, b, c;  // of Cp
    };
    const Worked worked = GENERATE(Worked{0.096,
                                          0.727,
                                          369.8074,
                                          {533.4254, 3103258, 0.4678173},
                                          {535.6295, 2921473, 0.3373399},
                                          {546.9576, 3068308, 0.3191541},
                                          -6.863099,
                                          0.5792023,
                                          -0.0002066794},
                                   Worked{0.275,
                                          0.866,
                                          613.4365,
                                          {737.19, 1562639, 0.9316209},
                                          {773.0008, 1546968, 0.8788637},
                                          {784.1165, 1443800, 0.8225896},
                                          9.146901,
                                          1.548452,
                                          -0.0006218128},
                                   Worked{0.500,
                                          0.92,
                                          770.5761,
                                          {898.326, 1319176, 1.299757},
                                          {977.7511, 1268109, 1.270433},
                                          {913.1415, 858513.3, 1.207704},
                                          21.5484,
                                          2.847971,
                                          -0.001132626});
    const Compound cut = petroleum_cut({.name = "cut", .M = worked.M, .SG = worked.SG});
    CHECK(cut.T_boiling == within(worked.Tb, 1e-6));
    check_fit(cut.cut.value().soave, worked.soave);
    check_fit(cut.cut.value().peng_robinson, worked.peng_robinson);
    check_fit({cut.Tc, cut.Pc, cut.omega}, worked.kesler_lee);
    Stream gas = stream_of({{cut, 1}}, "ideal");
    for (const double T : {300.0, 500.0, 900.0}) {
        gas.flash(kelvin(T), bar(1));
        CHECK(gas.get(Property::cp) == within(worked.a + (worked.b + worked.c * T) * T, 1e-5));
    }
    CHECK(stream_of({{cut, 1}}, "api-srk").package.Tc[0] == within(worked.soave.Tc, 1e-6));
    CHECK(stream_of({{cut, 1}}, "pr78").package.Tc[0] == within(worked.peng_robinson.Tc, 1e-6));
}

TEST_CASE("a plus fraction is split and lumped by Pedersen's method") {
    const std::vector<Part> groups = split_plus_fraction({"C7+", 7, 0.218, 0.8515});
    REQUIRE(groups.size() == 6);
    CHECK(groups[0].compound.name == "C7+ (C7-C10)");
    CHECK(groups[3].compound.name == "C7+ (C19-C23)");
    CHECK(groups[5].compound.name == "C7+ (C33-C80)");
    const std::array shares{0.1156567, 0.05952147, 0.06524156, 0.03827569, 0.03352487, 0.02067972};
    const std::array densities{737.5816, 792.0563, 835.7886, 878.3851, 920.9559, 988.0731};
    for (std::size_t k = 0; k < 6; ++k) {
        CHECK(0.3329 * groups[k].share == within(shares[k], 1e-6));
        CHECK(999.04 * groups[k].compound.cut.value().SG == within(densities[k], 1e-6));
    }
    check_fit(groups[0].compound.cut.value().peng_robinson, {568.5951, 2567773, 0.4009952});
    check_fit(groups[5].compound.cut.value().peng_robinson, {1063.528, 1267091, 1.186113});
    check_fit(groups[5].compound.cut.value().soave, {969.4361, 1490777, 1.305696});
}

TEST_CASE("any plus fraction keeps its molar mass, and as a liquid at 60 F its gravity") {
    EvenDraws draw;
    for (int trial = 0; trial < 200; ++trial) {
        const int first = static_cast<int>(draw(6, 37));
        const double M = 0.014 * first - 0.006 + 0.3 * std::pow(draw(0, 1), 2);
        const double SG = petroleum_cut({.name = "like it", .M = M}).cut.value().SG + draw(-0.03, 0.06);
        INFO("C" << first << "+, M " << M << ", SG " << SG);
        const std::vector<Part> groups = split_plus_fraction({"plus", first, M, SG});
        CHECK(molar_mass_of(groups) == within(M, 1e-10));
        for (const Part& group : groups) {
            CHECK(group.compound.T_boiling < group.compound.Tc);
            CHECK(group.compound.Vc > 0);
        }
        Stream oil = stream_of(groups, trial % 2 == 0 ? "pr" : "srk");
        REQUIRE(oil.flash(kelvin(288.706), bar(1.01325)).size() == 1);
        // The groups' volumes add only nearly, since a cubic has a volume of mixing.
        CHECK(oil.get(Property::density) * M / 999.04 == within(SG, 0.005));
    }
}

TEST_CASE("what a cut lacks is that of Katz and Firoozabadi's cuts") {
    const Compound C10 = petroleum_cut({.name = "C10", .carbon_number = 10});
    CHECK(C10.M == within(0.134, 1e-12));
    CHECK(C10.cut.value().SG == within(778 / 999.04, 1e-12));
    CHECK(C10.T_boiling == within(438.95, 0.01));
    CHECK_THAT(C10.source, Catch::Contains("Katz"));
    CHECK(petroleum_cut({.name = "cut", .M = 0.2825}).cut.value().SG == within(0.865, 0, 0.001));
    CHECK(molar_mass_of(split_plus_fraction({"C7+", 7, 0.2})) == within(0.2, 1e-10));
}

TEST_CASE("figures that no petroleum has are refused, with the fraction's name") {
    using Catch::Contains;
    CHECK_THROWS_WITH(petroleum_cut({"C8", 8, 1.07, 0.75}),
                      Contains("C8: M is 1070 g/mol, but must be from"));
    CHECK_THROWS_WITH(petroleum_cut({"C8", 8, 0.107, 749}), Contains("C8: SG is 749"));
    CHECK_THROWS_WITH(petroleum_cut({"C20", 20, 0.275, 0.6}), Contains("SG is 0.6"));
    CHECK_THROWS_WITH(petroleum_cut({"C3", 3}), Contains("give lighter compounds by name"));
    CHECK_THROWS_WITH(petroleum_cut({"oil"}), Contains("needs its molar mass"));
    CHECK_THROWS_WITH(split_plus_fraction({"C20+", 20, 0.15, 0.9}), Contains("C20+: M is 150 g/mol"));
    CHECK_THROWS_WITH(split_plus_fraction({"C7+", 7, 0.225, 35}), Contains("SG is 35"));
    CHECK_THROWS_WITH(split_plus_fraction({"C7+", 7, 0.225, 0.65}), Contains("SG is 0.65"));
    CHECK_THROWS_WITH(split_plus_fraction({"C7+", 7}), Contains("needs its molar mass"));
    CHECK_THROWS_WITH(default_plus_split(36), Contains("give its M and SG"));
    CHECK_THROWS_WITH(typical_sweet_gas(0.5), Contains("pure methane"));
    CHECK_THROWS_WITH(typical_sweet_gas(unknown), Contains("gravity"));
}

TEST_CASE("untuned, reservoir oils boil within 6 % of their measured pressures") {
    // Coats and Smart 1986, SPE Reservoir Engineering 1:277, table 1: oils 1, 4 and 7.
    const auto oil = [](const std::array<double, 8>& z, double M, double SG) {
        return reservoir_fluid({{"CO2", z[0]},
                                {"N2", z[1]},
                                {"C1", z[2]},
                                {"C2", z[3]},
                                {"C3", z[4]},
                                {"nC4", z[5]},
                                {"nC5", z[6]},
                                {"nC6", z[7]}},
                               M, SG);
    };
    const auto bubble_pressure = [](const std::vector<Part>& fluid, double T) {
        Stream stream = stream_of(fluid, "auto");
        const double P = stream.flash(kelvin(T), vapour_fraction(0)).P;
        CHECK_FALSE(stream.warns("binary parameter"));
        return P;
    };
    CHECK(bubble_pressure(oil({0.0044, 0.0045, 0.3505, 0.0464, 0.0246, 0.0166, 0.016, 0.0546}, 0.225, 0.9),
                          355.37) == within(17.478e6, 0.06));
    CHECK(bubble_pressure(oil({0.0235, 0.0011, 0.3521, 0.0672, 0.0624, 0.0507, 0.0523, 0.041}, 0.213, 0.8405),
                          394.26) == within(17.664e6, 0.06));
    CHECK(bubble_pressure(oil({0.0008, 0.0164, 0.284, 0.0716, 0.1048, 0.084, 0.0382, 0.0405}, 0.252, 0.8429),
                          328.15) == within(11.783e6, 0.06));
    CHECK(bubble_pressure(good_oil(), 377.59) == within(18.165e6, 0.06));
}

TEST_CASE("an oil gives the gas and the stock-tank oil of its separator test") {
    // The same report, for a separator at 100 psig and 75 F: 768 scf/STB and 40.7 API.
    Stream oil = stream_of(good_oil(), "auto");
    double moles = 1;
    for (const double P : {7.908, 1.01325}) {
        const Portion& liquid = *oil.flash(kelvin(297.04), bar(P)).find(Label::liquid);
        moles *= liquid.amount;
        oil.z.assign(liquid.x.begin(), liquid.x.end());
    }
    const double rho = oil.flash(kelvin(288.706), bar(1.01325))[0].rho;
    const double scf_per_barrel = (1 - moles) * gas_constant * 288.706 / 101325 / (moles / rho) * 5.6146;
    CHECK(scf_per_barrel == within(768, 0.05));
    double M = 0;
    for (std::size_t i = 0; i < oil.z.size(); ++i) M += oil.z[i] * oil.package.M[i];
    CHECK(rho * M / 999.04 == within(141.5 / (131.5 + 40.7), 0.01));
}

TEST_CASE("cuts have the viscosity of the liquids that they stand for") {
    // The example of Twu 1985, as the package `chemicals` computes it.
    CHECK(twu_kinematic_viscosity(338.7055, 672.3166, 895.5189 / 999.017) * 895.5189 ==
          within(8.23501e-3, 1e-5));
    // Heptane, decane and hexadecane at 25 C, from the CRC Handbook.
    const auto [M, SG, measured] = GENERATE(table<double, double, double>(
        {{0.1002, 0.688, 0.387e-3}, {0.1423, 0.734, 0.838e-3}, {0.2264, 0.777, 3.03e-3}}));
    Stream liquid = stream_of({{petroleum_cut({.name = "cut", .M = M, .SG = SG}), 1}}, "auto");
    liquid.flash(kelvin(298.15), bar(1));
    CHECK(liquid.get(Property::viscosity) == within(measured, 0.15));
    CHECK(liquid.warns("viscosity of an oil"));
}

TEST_CASE("dissolved gas thins an oil as Beggs and Robinson's correlation says") {
    Stream live = stream_of(good_oil(), "auto");
    live.flash(kelvin(377.59), bar(1));
    const double dead = 1e3 * live.values({.property = Property::viscosity, .phase = Label::liquid})[0];
    live.flash(kelvin(377.59), vapour_fraction(0));
    const double gas = 768;  // scf/STB
    CHECK(1e3 * live.values({.property = Property::viscosity, .phase = Label::liquid})[0] ==
          within(10.715 * std::pow(gas + 100, -0.515) * std::pow(dead, 5.44 * std::pow(gas + 150, -0.338)),
                 0.3));
}

TEST_CASE("a trace of a cut leaves the others' density and viscosity alone") {
    const Compound& propane = *find_compound("propane");
    const Compound cut = petroleum_cut({.name = "C12", .carbon_number = 12});
    Stream with = stream_of({{propane, 1 - 1e-9}, {cut, 1e-9}}, "srk");
    Stream without = stream_of({{propane, 1 - 1e-9}, {*find_compound("nC12"), 1e-9}}, "srk");
    CHECK(with.flash(kelvin(300), bar(50))[0].rho ==
          within(without.flash(kelvin(300), bar(50))[0].rho, 1e-7));
    CHECK(with.get(Property::viscosity) == within(without.get(Property::viscosity), 1e-6));
}

TEST_CASE("a bare C6+ and a gas known by its gravity get stated compositions") {
    CHECK(molar_mass_of(default_plus_split(6)) == within(93.189e-3, 1e-4));  // the customary 93.19 g/mol
    for (const double gravity : {0.554, 0.65, 1.0}) {
        const std::vector<Part> gas = typical_sweet_gas(gravity);
        CHECK(molar_mass_of(gas) == within(28.9647e-3 * gravity, 1e-12));
        for (const Part& part : gas) CHECK(part.share > 0);
    }
    // Standing and Katz's chart, at 100 F and 1200 psia.
    CHECK(stream_of(typical_sweet_gas(0.65), "gerg2008").at_pressure(310.93, 82.737e5).Z ==
          within(0.85, 0, 0.025));
}
