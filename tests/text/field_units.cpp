// The units of datasheets, against NIST SP 811 (appendix B) and the molar volumes of CODATA.
#include <isenthalp/isenthalp.h>

#include <catch2/catch.hpp>

#include "plugin/text/input_error.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::text {

TEST_CASE("flows, heads and pipe sizes have the values that define them") {
    constexpr double normal_volume = 22.41396954e-3, standard_volume = normal_volume * 288.15 / 273.15;
    const struct {
        const char* text;
        std::int32_t quantity;
        double value;
    } cases[] = {{"3600 m3/h", ISH_QUANTITY_VOLUME_FLOW, 1},
                 {"1 gpm", ISH_QUANTITY_VOLUME_FLOW, 6.309020e-5},
                 {"60 igpm", ISH_QUANTITY_VOLUME_FLOW, 4.54609e-3},
                 {"60 L/min", ISH_QUANTITY_VOLUME_FLOW, 1e-3},
                 {"86400 bbl/d", ISH_QUANTITY_VOLUME_FLOW, 0.1589873},
                 {"86400 BPD", ISH_QUANTITY_VOLUME_FLOW, 0.1589873},
                 {"1 acfm", ISH_QUANTITY_VOLUME_FLOW, 4.719474e-4},
                 {"3.6 tph", ISH_QUANTITY_MASS_FLOW, 1},
                 {"3.6 tph", ISH_QUANTITY_MOLAR_FLOW, 50},
                 {"1 klb/h", ISH_QUANTITY_MASS_FLOW, 0.1259979},
                 {"0.0864 MSm3/d", ISH_QUANTITY_MOLAR_FLOW, 1 / standard_volume},
                 {"0.0864 MMSCMD", ISH_QUANTITY_MOLAR_FLOW, 1 / standard_volume},
                 {"3.6 kNm3/h", ISH_QUANTITY_MOLAR_FLOW, 1 / normal_volume},
                 {"60000 Nl/min", ISH_QUANTITY_MOLAR_FLOW, 1 / normal_volume},
                 {"60000 slpm", ISH_QUANTITY_MOLAR_FLOW, 1 / normal_volume},
                 {"1 inH2O", ISH_QUANTITY_PRESSURE_DIFFERENCE, 249.0889},
                 {"1 in WC (g)", ISH_QUANTITY_PRESSURE, 101325 + 249.0889},
                 {"1 mmH2O", ISH_QUANTITY_PRESSURE_DIFFERENCE, 9.80665},
                 {"1 inHg", ISH_QUANTITY_PRESSURE, 3386.389},
                 {"4\"", ISH_QUANTITY_LENGTH, 0.1016},
                 {"NPS 4", ISH_QUANTITY_LENGTH, 0.1016},
                 {"1-1/2\"", ISH_QUANTITY_LENGTH, 0.0381},
                 {"1\u00BD in", ISH_QUANTITY_LENGTH, 0.0381},
                 {"3/4in", ISH_QUANTITY_LENGTH, 0.01905},
                 {"DN100", ISH_QUANTITY_LENGTH, 0.1}};
    for (const auto& [written, quantity, value] : cases) {
        INFO(written);
        CHECK(parse_quantity(written, quantity, 0.02) == Approx(value).epsilon(5e-7));
    }
    for (const char* slip : {"DN", "DN100.5", "1/0 in", "11/2 in", "1/2"})
        CHECK_THROWS_AS(parse_quantity(slip, ISH_QUANTITY_LENGTH), InputError);
}

TEST_CASE("a unit that means different amounts to different people is refused, with the choices") {
    for (const char* flow : {"1 MSCMD", "1 Mlb/h", "1 Mbbl/d", "1 Mm3/d", "1 ML/d", "1 cfm", "1 ton/h"}) {
        for (const std::int32_t quantity : {ISH_QUANTITY_MOLAR_FLOW, ISH_QUANTITY_VOLUME_FLOW})
            CHECK_THROWS_WITH(parse_quantity(flow, quantity, 0.02),
                              Catch::Contains("ambiguous") && Catch::Contains("write"));
    }
}

TEST_CASE("a suggestion mends a spelling, and never offers another amount") {
    for (const char* flow : {"1 acfm", "1 ICFM", "1 MMSCFM", "1 BSCFD", "1 GSm3/d", "1 mmol/s"})
        CHECK_THROWS_WITH(parse_quantity(flow, ISH_QUANTITY_MOLAR_FLOW, 0.02),
                          !Catch::Contains("did you mean"));
    CHECK_THROWS_WITH(parse_quantity("1 MMSFCD", ISH_QUANTITY_MOLAR_FLOW), Catch::Contains("'MMSCFD'?"));
}

TEST_CASE("an option may be written in words") {
    for (const char* name : {"equal%", "Equal percentage", "equal-percent", "EQ %"})
        CHECK(find_option(name, {"linear", "equalPercentage"}) == 1);
    CHECK_THROWS_AS(find_option("%", {"linear", "equalPercentage"}), UnknownName);
}

}  // namespace isenthalp::text
