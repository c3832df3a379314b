#include <catch2/catch.hpp>

#include "plugin/text/suggest.hpp"

using namespace isenthalp::text;
using Catch::Contains;

TEST_CASE("a slip gets the nearest name") {
    const std::vector<std::string> known{"methane", "ethane", "carbon dioxide", "n-butane"};
    CHECK(nearest_name("methan", known) == "methane");
    CHECK(nearest_name("Etahne", known) == "ethane");
    CHECK(nearest_name("dioxide", known) == "carbon dioxide");
    CHECK(nearest_name("water", known).empty());
    CHECK(find_name("compound", " Carbon  DIOXIDE", known) == 2);
    CHECK_THROWS_WITH(find_name("compound", "water", known), Contains("one of methane, ethane"));
}
