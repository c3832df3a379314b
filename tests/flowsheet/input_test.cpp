#include <fmt/core.h>

#include "tests/flowsheet/sheet.hpp"

using namespace isenthalp::test;

namespace {

const std::string feed_line = "<stream name='in' fluid='methane' T='20 C' P='50 bar' flow='1 kg/s'/>\n";

std::string valve_line(const std::string& rest) {
    return fmt::format("<unit name='V-1' type='valve' {}/>\n", rest);
}

std::string as_utf16(const std::string& ascii) {
    std::string bytes = "\xFF\xFE";
    for (const char c : ascii) bytes.append(c == '\n' ? std::string("\r\0\n\0", 4) : std::string{c, '\0'});
    return bytes;
}

}  // namespace

TEST_CASE("a mistake in a flowsheet gets its line and its cause") {
    const auto refused = [](const std::string& rest, const std::string& cause) {
        check_refused("run -", cause, flowsheet(feed_line + rest));
    };
    const std::string good = valve_line("inlet='in' outlet='out' outletPressure='5 bar'");
    refused(valve_line("inlet='in' outlet='out' outletPresure='5 bar'"),
            "line 3: unit 'V-1': outletPresure: unknown attribute");
    refused(valve_line("inlet='in' outlet='out' outletPresure='5 bar'"), "did you mean 'outletPressure'");
    refused(valve_line("inlet='in' outlet='out' outletPressure='5'"), "needs a unit of pressure");
    refused(valve_line("inlet='in' outlet='out'"), "line 3: unit 'V-1': the valve needs outletPressure");
    refused(valve_line("inlet='inn' outlet='out' Kv='5'"), "unknown stream 'inn'");
    refused(valve_line("inlet='in' outlet='in' Kv='5'"), "already a stream 'in'");
    refused(valve_line("inlet='in' Kv='5'"), "outlet is not connected");
    refused(valve_line("inlet='in' outlet='out' requiredKv='5'"), "is a result");
    refused(good + good, "line 4: <unit>: the name 'V-1' is already taken");
    refused(good + "<unit name='V-2' type='valve' inlet='in' outlet='b' Kv='1'/>",
            "divide it with a splitter");
    refused("<unit name='P' type='vlave'/>", "did you mean 'valve'");
    refused("<strem name='b'/>", "did you mean 'stream'");
    refused("<stream name='b' fluid='methane' T='20 C'/>", "two properties fix a state");
    refused("<stream name='b' fluid='methan' T='20 C' P='1 bar'/>", "did you mean 'methane'");
    refused("<stream name='b' fluid='methane' T='20 C' P='1 bar' flow='-1 kg/s'/>", "must not be negative");
    refused("<stream name='b' fluid='methane' T='20 C' P='1 bar' flwo='1 kg/s'/>", "did you mean 'flow'");
    refused("<package><compound name='ethane'/></package>", "line 2: stream 'in': fluid");
    refused("<package file='nowhere.xml'/>", "cannot read nowhere.xml");
    refused(valve_line("inlet='a' outlet='b' Kv='1'") +
                "<unit name='W' type='valve' inlet='b' outlet='a' Kv='1'/>",
            "no stream feeds");
    refused(good + "<hold name='T' heater='V-1' stream='out' T='5 C'/>", "not a heater");
    refused(
        "<unit name='H' type='heater' inlet='in' outlet='b'/><hold name='T' heater='H' stream='in' T='5 C'/>",
        "not downstream");
    check_refused("run -", "version 1 only", "<flowsheet version='2'/>");
}

TEST_CASE("a flowsheet as Windows and people save it gives the same answer") {
    const Solved clean = solve("samples/ethylene-letdown.xml");
    CHECK(solve("-", as_utf16(contents(SOURCE_DIR "/samples/ethylene-letdown.xml"))).numbers ==
          clean.numbers);
    const std::string untidy =
        "<FLOWSHEET><Unit Name='V-1' TYPE='Valve' Inlet=' PIPELINE' outlet='letdown' "
        "outletpressure='200,0\xA0PSIA'/>"
        "<Stream name='pipeline' fluid='C2H4' t='60 \xB0"
        "F' p='1000psia' Flow='10000 lb/hr'/><Package Model='PR'><compound "
        "name='Ethylene'/></Package></FLOWSHEET>";
    CHECK(solve("-", untidy).numbers == clean.numbers);
}

TEST_CASE("a long chain solves in any order, and one beyond the limit is refused") {
    const auto chain = [](int units) {
        std::string content = perfect_gas + "<stream name='s0' T='300 K' P='5 bar' flow='1 mol/s'/>";
        for (int i = units; i > 0; --i)
            content += fmt::format(
                "<unit name='H{0}' type='heater' inlet='s{1}' outlet='s{0}' duty='2.91 W'/>\n", i, i - 1);
        return content;
    };
    CHECK(solve_text(chain(200)).stream("s200", "T") == Approx(320));
    check_refused("run -", "at most 10000", flowsheet(chain(10'000)));
}

TEST_CASE("--set overrides and removes attributes") {
    const std::string run_sample = "samples/ethylene-letdown.xml ";
    CHECK(solve(run_sample + "--set V-1.outletPressure=30bar").stream("letdown", "P") == 30e5);
    CHECK(
        solve(run_sample + "--set v-1.outletPressure= --set V-1.pressureDrop=10bar --set 'pipeline.P=90 bar'")
            .stream("letdown", "P") == 80e5);
    CHECK(solve("samples/lpg-flash.xml --set storage.fluid=propane=0.5,n-butane=0.5")
              .stream("flashed", "x/propane") == 0.5);
    check_refused("run " + run_sample + "--set V-2.Kv=3", "--set V-2.Kv: unknown");
    check_refused("run " + run_sample + "--set V-1.Kw=3", "--set V-1.Kw: unknown attribute");
    check_refused("run " + run_sample + "--set V-1", "expected NAME.PARAMETER=VALUE");
}

TEST_CASE("a sweep writes a row for each case, and goes on past a failure") {
    const Outcome outcome =
        run("run samples/ethylene-letdown.xml --sweep V-1.outletPressure=1400..200psia --points 3 --props "
            "'letdown.T[F],letdown.rho_liquid,V-1.region,letdown.flow[lb/h]'");
    const std::vector<Row> rows = outcome.rows();
    CHECK(outcome.status == 1);
    REQUIRE(rows.size() == 3);
    CHECK(rows[0].at("status") == "error");
    CHECK(rows[0].at("letdown.T[F]").empty());
    CHECK_THAT(rows[0].at("message"), Catch::Contains("cannot raise"));
    CHECK(rows[1].number("V-1.outletPressure[psia]") == 800);
    CHECK(kelvin(rows[2].number("letdown.T[F]")) == Approx(231.41861));
    CHECK(rows[2].number("letdown.flow[lb/h]") == Approx(10000));
    CHECK(rows[2].at("V-1.region") == "twoPhases");

    const std::vector<Row> to_nothing =
        run("run samples/ethylene-letdown.xml --sweep V-1.outletPressure=50..0bar --points 2").rows();
    CHECK(to_nothing.at(0).at("status") == "ok");
    CHECK(to_nothing.at(1).at("status") == "error");

    CHECK(solved("run samples/city-gate.xml --sweep pipeline.T=8C..18C --points 2")
              .rows()[0]
              .number("E-1.heatAdded[kW]") == Approx(289.8532));
    check_refused("run samples/city-gate.xml --sweep pipeline.T=8C..300K", "one unit");
    check_refused("run samples/city-gate.xml --sweep pipeline.T=8..9C --props twon.T", "did you mean 'town'");
    check_refused("run samples/city-gate.xml --points 3", "needs --sweep");
}
