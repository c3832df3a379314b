#include "plugin/text/composition.hpp"

#include <catch2/catch.hpp>

#include "plugin/text/suggest.hpp"

using namespace isenthalp::text;
using Catch::Contains;
using Names = std::vector<std::string>;

TEST_CASE("every form of a composition gives the same fractions") {
    for (const char* written :
         {"methane=0.9,carbon dioxide=0.1", " methane = .9 ; carbon\u00A0 dioxide = 1e-1; ",
          "methane=90%,carbon dioxide=10%", "methane=90,carbon dioxide=10", "methane=0,9,carbon dioxide=0,1",
          "methane=0,9; carbon dioxide=0,1", "methane=90,0 MOL%, carbon dioxide=10,0 mol %"}) {
        INFO(written);
        const Composition composition = parse_composition(written);
        CHECK(composition.names == Names{"methane", "carbon dioxide"});
        CHECK_THAT(composition.fractions, Catch::Approx(std::vector{0.9, 0.1}));
        CHECK(composition.basis == Basis::mole);
    }
}

TEST_CASE("a name may hold commas") {
    CHECK(parse_composition("1,3-butadiene").names == Names{"1,3-butadiene"});
    for (const char* written : {"ethane=0.9,1,3-butadiene=0.1", "ethane=0,9,1,3-butadiene=0,1",
                                "ethane=90,1,3-butadiene=10", "ethane=90, 1,3-butadiene=10"}) {
        CHECK(parse_composition(written).names == Names{"ethane", "1,3-butadiene"});
    }
    CHECK(parse_composition("ethane=0,9,1-butene=0,1").names == Names{"ethane", "1-butene"});
    CHECK(parse_composition("ethane=90,1-butene=10").names == Names{"ethane", "1-butene"});
}

TEST_CASE("mass fractions become mole fractions") {
    Composition composition = parse_composition("hydrogen=20 wt%,oxygen=80 wt%");
    REQUIRE(composition.basis == Basis::mass);
    mass_to_mole_fractions(composition.fractions, std::vector{0.002, 0.032});
    CHECK_THAT(composition.fractions, Catch::Approx(std::vector{0.8, 0.2}));
}

TEST_CASE("rounding is forgiven, and a missing compound is not") {
    CHECK(parse_composition("a=33.3%,b=33.3%,c=33.3%").fractions[0] == Approx(1.0 / 3));
    CHECK_THROWS_WITH(parse_composition("a=0.5,b=0.4"), Contains("sum to 0.9"));
    CHECK_THROWS_WITH(parse_composition("a=0.5%,b=0.5%"), Contains("not 100"));
    CHECK_THROWS_WITH(parse_composition("a=1.1,b=-0.1"), Contains("negative"));
    CHECK_THROWS_WITH(parse_composition("a=50 wt%,b=50 mol%"), Contains("same unit"));
    CHECK_THROWS_WITH(parse_composition("a=0.5 b=0.5"), Contains("comma is missing"));
    CHECK_THROWS_WITH(parse_composition("a=50 vol%,b=50 vol%"), Contains("not a fraction"));
    CHECK_THROWS_WITH(parse_composition(" "), Contains("no compound"));
}

TEST_CASE("a slip gets the nearest name") {
    const Names known{"methane", "ethane", "carbon dioxide", "n-butane"};
    CHECK(nearest_name("methan", known) == "methane");
    CHECK(nearest_name("Etahne", known) == "ethane");
    CHECK(nearest_name("dioxide", known) == "carbon dioxide");
    CHECK(nearest_name("water", known).empty());
    CHECK(find_name("compound", " Carbon  DIOXIDE", known) == 2);
    CHECK_THROWS_WITH(find_name("compound", "water", known), Contains("one of methane, ethane"));
}
