// Warnings and errors come in the user's units, once each, hazards first.
#include <fmt/core.h>
#include <isenthalp/isenthalp.h>

#include <random>

#include "plugin/text/shown_units.hpp"
#include "tests/host/expectations.hpp"

namespace isenthalp::test {

using Catch::Contains;

TEST_CASE("an error gives its values in the units that were typed") {
    // IAPWS-95: water's critical point is at 647.096 K, which is 705.103 F, and 22.064 MPa.
    CHECK_THAT(run("flash --fluid water T=800F vf=1").err,
               Contains("at 800 F: its critical temperature is 705.1 F"));
    CHECK_THAT(run("flash --fluid water P=300barg vf=1").err,
               Contains("at 300 barg: its critical pressure is 219.627 barg"));
    CHECK_THAT(run("flash --fluid water 'P=30 MPa' vf=1").err, Contains("22.064 MPa(a)"));
    CHECK_THAT(run("flash --fluid water P=300barg vf=1 --units field").err, Contains("3200.11 psia"));
    CHECK_THAT(run("throttle --fluid methane T=60F P=100psig dP=200psi").err,
               Contains("200 psi ") && Contains("100 psig"));
    // Zero is the limit of the absolute pressure, not of the gauge's.
    CHECK_THAT(run("flash --fluid water T=20C P=-2barg").err, Contains("-0.98675 bara"));
}

TEST_CASE("a table's messages are in the units of its columns, or in K and bar without any") {
    CHECK_THAT(run("table --fluid methane -", "T[F],P[psig],P_out[psig]\n60,100,150\n").out,
               Contains("150 psig is above the inlet's 100 psig"));
    CHECK_THAT(run("table --fluid methane -", "T,P,P_out\n300,1e5,2e5\n").out,
               Contains("2 bar is above the inlet's 1 bar"));
}

TEST_CASE("a warning that a unit passes on is in the user's units, and so is a range in its text") {
    CHECK_THAT(
        solved("throttle --model pr --fluid methane=0.999,water=0.001 T=60F P=1500psig P_out=500psig").err,
        Contains(" F") && !Contains(" K"));
    CHECK_THAT(solved("flash --fluid water T=1000C P=1bar --props viscosity").err,
               Contains("1000 C is outside 0 C to 900 C"));
}

TEST_CASE("a name that looks like a value is left as it was typed") {
    const Scratch scratch;
    const std::string package = scratch.write("p.xml", R"xml(<package model="pr">
<compound name="cut 300 K {1}" M="29 g/mol" Tc="500 K" Pc="38 bar" omega="0"><cp unit="J/(mol*K)" a="29.1"/></compound>
</package>)xml");
    CHECK_THAT(run("flash T=500F vf=1 --package " + package).err,
               Contains("cut 300 K {1} does not boil at 500 F"));
}

TEST_CASE("a typed value is shown as it was typed, and a difference has no offset") {
    std::mt19937 random(13);
    for (const std::string unit : {"psig", "barg", "bara", "F", "C"}) {
        const std::int32_t quantity = unit.size() == 1 ? ISH_QUANTITY_TEMPERATURE : ISH_QUANTITY_PRESSURE;
        text::ShownUnits units(ISH_UNITS_SI);
        units.choose(quantity, unit);
        for (int i = 0; i < 200; ++i) {
            const std::string typed =
                fmt::format("{:g} {}", i == 0 ? 0 : static_cast<double>(random() % 9000) / 10, unit);
            CHECK(units.format(text::parse_quantity(typed, quantity), quantity) == typed);
        }
    }
    text::ShownUnits field(ISH_UNITS_SI);
    field.choose(ISH_QUANTITY_TEMPERATURE, "degF");
    field.choose(ISH_QUANTITY_PRESSURE, "bar (g)");
    field.choose(ISH_QUANTITY_STANDARD_FLOW, "Nm3/h");
    CHECK(field.format(10, ISH_QUANTITY_TEMPERATURE_DIFFERENCE) == "18 F");
    CHECK(field.format(2e5, ISH_QUANTITY_PRESSURE_DIFFERENCE) == "2 bar");
    CHECK(field.format_flow(0.016 / 3.6, 0.016) == "22.414 Nm3/h");  // 1 kmol/h
}

TEST_CASE("a plant's hazards come first with their streams, and a note on the model comes once") {
    // GERG-2008 is stated up to 700 K, and the gas is cooled from above that to where hydrates form.
    std::string plant =
        "<flowsheet><stream name='s0' fluid='methane=0.99,water=0.01' T='500 C' P='100 barg' flow='1 kg/s'/>";
    for (int i = 0; i < 6; ++i) {
        plant += fmt::format(
            "<unit name='H{0}' type='heater' inlet='s{0}' outlet='s{1}' outletTemperature='{2} C'/>", i,
            i + 1, i < 5 ? 490 - i : 5);
    }
    const std::string err = solved("run --model gerg2008 -", plant + "</flowsheet>").err;
    CHECK_THAT(err, Catch::StartsWith("warning: s6: gas hydrates may form at 5 C"));
    CHECK_THAT(err, Contains("s0: 500 C is above the range") && Contains("(likewise s1, s2, s3 and 2 more)"));
    CHECK(err.find("is above the range") == err.rfind("is above the range"));
}

}  // namespace isenthalp::test
