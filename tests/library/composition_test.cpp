// The grammar of a composition, and the arithmetic of its amounts.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>

#include "tests/library/fluid_words.hpp"

using Catch::Contains;
using harness::ReadFluid;
using harness::refusal_of;

TEST_CASE("every form of a composition gives the same fractions") {
    const char* written =
        GENERATE("methane=0.9,carbon dioxide=0.1", " methane = .9 ; carbon\u00A0 dioxide = 1e-1; ",
                 "methane=90%,CO2=10%", "methane=90,CO2=10", "methane=0,9,CO2=0,1", "methane=0,9; CO2=0,1",
                 "methane=90,0 MOL%, CO2=10,0 mol %", "methane=90 vol%,CO2=10 vol%",
                 "methane=9 mol,CO2=1 mol", "methane=900 mol,CO2=0.1 kmol", "C1=90%,CO2=0.1",
                 "methane=balance,CO2=10%", "methane=90%,CO2=100000ppm", "methane [mol%]=90,CO2 (mol%)=10",
                 "methane=90\nCO2=10\n", "methane=0,9\r\nCO2=0,1", "HEOS::Methane[0.9]&CarbonDioxide[0.1]",
                 "methane=90,H2S=<0,01,CO2=10", "methane=90,H2S=ND,CO2=10", "methane=45 kmol/h,CO2=5 kmol/h");
    INFO(written);
    const ReadFluid fluid(written);
    CHECK(fluid.x.at("methane") == Approx(0.9).epsilon(1e-14));
    CHECK(fluid.x.at("carbon dioxide") == Approx(0.1).epsilon(1e-14));
}

TEST_CASE("a name may hold commas and signs") {
    CHECK(ReadFluid("1,3-butadiene").x.at("1,3-butadiene") == 1);
    for (const char* written : {"ethane=0.9,1,3-butadiene=0.1", "ethane=0,9,1,3-butadiene=0,1",
                                "ethane=90,1,3-butadiene=10", "ethane=90, 1,3-butadiene=10"})
        CHECK(ReadFluid(written).x.at("1,3-butadiene") == Approx(0.1));
    for (const char* written : {"ethane=0,9,1-butene=0,1", "ethane=90,1-butene=10", "ethane=90,1-C4==10"})
        CHECK(ReadFluid(written).x.at("1-butene") == Approx(0.1));
    CHECK(ReadFluid("C1=90,C7+(M=120, SG=0,76)=10").x.at("C7+") == Approx(0.1));
}

TEST_CASE("traces keep their value in either basis") {
    CHECK(ReadFluid("C1=99.995%,H2S=50ppm").x.at("hydrogen sulfide") == Approx(50e-6).epsilon(1e-14));
    CHECK(ReadFluid("C1=100,H2S=2000ppmv").x.at("hydrogen sulfide") == Approx(2e-3).epsilon(1e-14));
    CHECK(ReadFluid("C1=1,H2S=20ppb").x.at("hydrogen sulfide") == Approx(20e-9).epsilon(1e-14));
    const ReadFluid mixed("C1=90,C3=10,water=80ppmw,H2S=50ppm");
    CHECK(mixed.w("water") == Approx(80e-6).epsilon(1e-12));
    CHECK(mixed.x.at("hydrogen sulfide") == Approx(50e-6).epsilon(1e-12));
    CHECK(mixed.x.at("methane") / mixed.x.at("propane") == Approx(9).epsilon(1e-12));
    CHECK(ReadFluid("propane=balance,n-butane=40 wt%").w("propane") == Approx(0.6).epsilon(1e-12));
}

TEST_CASE("rounding is forgiven, and a missing compound is not") {
    CHECK(ReadFluid("C1=33.3%,C2=33.3%,C3=33.3%").x.at("ethane") == Approx(1.0 / 3));
    const auto [written, cause] = GENERATE(table<const char*, const char*>({
        {"C1=0.5,C2=0.4", "sum to 0.9"},
        {"C1=0.5%,C2=0.5%", "not 100"},
        {"C1=1,H2S=50000ppm", "sum to 1.05"},
        {"H2S=50ppm", "sum to 0.005"},
        {"C1=0,C2=0", "sum to 0"},
        {"C1=1.1,C2=-0.1", "negative"},
        {"C1=50 wt%,C2=50 mol%", "same unit"},
        {"C1=50 mol,C2=50%", "same unit"},
        {"C1=0.5 C2=0.5", "comma is missing"},
        {"C3=50 LV%,nC4=50 LV%", "liquid volume"},
        {"C1=50 bar,C2=50", "not a fraction"},
        {"C1=50,methane=50", "given twice"},
        {"C1=,C2=1", "number is missing"},
        {"N2=balance,CO2=0.5", "needs its unit"},
        {"N2=balance,CO2=balance", "only one"},
        {"N2=balance,CO2=101%", "leave nothing"},
        {"C1=1e308 kmol,C2=1e308 kmol", "too large"},
        {" ", "no compound"},
    }));
    INFO(written);
    CHECK_THAT(refusal_of(written), Contains(cause));
}

TEST_CASE("what was assumed of the amounts is said") {
    const ReadFluid scaled("C1=90,C2=5,C3=2.8,C6=1,CO2=1,H2S=4ppm", ISH_COMPOSITION_NORMALIZE);
    CHECK(scaled.x.at("methane") == Approx(90 / 99.8 * (1 - 4e-6)).epsilon(1e-12));
    CHECK(scaled.x.at("hydrogen sulfide") == Approx(4e-6).epsilon(1e-12));
    CHECK_THAT(scaled.warnings, Contains("sum to 99.8") && Contains("C6 is taken as n-hexane"));
    CHECK_THAT(refusal_of("H2S=50ppm,CO2=20ppm", ISH_COMPOSITION_NORMALIZE), Contains("missing"));
    CHECK_THAT(ReadFluid("C1=100,H2S=<0.01").warnings, Contains("taken as zero: H2S"));
    CHECK_THAT(ReadFluid("C1=90 vol%,C2=10 vol%").warnings, Contains("liquid volumes"));
    CHECK(ReadFluid("C1=90,C2=10", ISH_COMPOSITION_NORMALIZE).warnings.empty());
}

TEST_CASE("any analysis means the same in any order and any units, and as it is written back") {
    std::vector<std::string> names{"methane",       "nitrogen", "carbon dioxide",
                                   "1,3-butadiene", "water",    "2,2,4-trimethylpentane",
                                   "r1234ze(e)",    "n-decane"};
    const ish::Context context(harness::api());
    const ish::Package package = ish::Package::create(context, names, "pr");
    std::mt19937 random(15);
    for (int trial = 0; trial < 200; ++trial) {
        std::vector<double> x(names.size()), mass(names.size());
        for (double& amount : x) amount = std::pow(10, std::uniform_real_distribution(-7.0, 0.0)(random));
        const double sum = std::accumulate(x.begin(), x.end(), 0.0);
        for (std::int32_t i = 0; double& amount : x) {
            mass[i] = (amount /= sum) * *package.constant(i, ISH_CONSTANT_MOLAR_MASS);
            ++i;
        }
        const double molar_mass = std::accumulate(mass.begin(), mass.end(), 0.0);
        const int style = trial % 4;
        std::shuffle(names.begin(), names.end(), random);
        std::string text;
        for (const std::string& name : names) {
            const std::int32_t i = package.find_compound(name);
            const bool trace = x[i] < 1e-3 && style < 3, by_mass = trace ? random() % 2 == 0 : style == 1;
            const double share = by_mass ? mass[i] / molar_mass : x[i];
            const std::string amount = trace ? fmt::format("{:e} {}", 1e6 * share, by_mass ? "ppmw" : "ppm")
                                       : style == 3 ? fmt::format("{:e} kg", 7 * mass[i])
                                       : style == 2
                                           ? fmt::format("{:e}", 100 * share)
                                           : fmt::format("{:e} {}", 100 * share, by_mass ? "wt%" : "mol%");
            text += fmt::format("{}={}{}", name, amount, random() % 2 == 0 ? ", " : ";");
        }
        INFO(text);
        const ish::Composition composition = ish::Composition::read(context, text);
        const std::vector<double> read = package.fractions(composition);
        const std::vector<double> again =
            package.fractions(ish::Composition::read(context, composition.text(ISH_TEXT_DESCRIPTION)));
        for (std::size_t i = 0; i < x.size(); ++i) {
            // The text has seven digits.
            REQUIRE(read[i] == Approx(x[i]).epsilon(2e-6));
            REQUIRE(again[i] == Approx(read[i]).epsilon(1e-13));
        }
    }
}

TEST_CASE("rows of numbers are converted under their headings") {
    const ish::Context context(harness::api());
    const ish::Composition headings =
        ish::Composition::create(context, {"C3 [wt%]", "n-Butane, wt %", "H2S ppm"});
    const ish::Package package = ish::Package::build(context, {headings}, "pr");
    const std::vector<double> amounts{60, 40, 5, 60, 30, 0};
    std::vector<double> fractions(6, -1);
    std::vector<ish_status> statuses(2);
    const auto convert = [&](std::int32_t count, ish_status* each) {
        return harness::api().composition_convert(context.handle(), headings.handle(), package.handle(), 2,
                                                  amounts.data(), count, fractions.data(), 3, each);
    };
    CHECK(convert(3, nullptr) == ISH_BAD_ARGUMENT);
    CHECK(convert(2, statuses.data()) == ISH_BAD_ARGUMENT);
    CHECK(fractions == std::vector<double>(6, -1));
    REQUIRE(convert(3, statuses.data()) == ISH_OK);
    CHECK(statuses == std::vector<ish_status>{ISH_OK, ISH_BAD_ARGUMENT});
    CHECK(std::isnan(fractions[3]));
    fractions.resize(3);
    CHECK(fractions == package.fractions(ish::Composition::read(context, "C3=60wt%,nC4=40wt%,H2S=5ppm")));
    CHECK(harness::error_of([&] { package.fractions(headings); }).status() == ISH_BAD_ORDER);
    CHECK(harness::error_of([&] { package.fractions(); }).status() == ISH_UNAVAILABLE);
    CHECK(harness::error_of([&] { ish::Composition::read(context, "C1", 2); }).status() == ISH_BAD_ARGUMENT);
    CHECK(harness::error_of([&] { ish::Package::build(context, {}); }).status() == ISH_BAD_ARGUMENT);
}
