// Several cases of a device, from a command line or a table, and their datasheet.
#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "tests/host/expectations.hpp"

using namespace isenthalp::test;

namespace {

/// By the definition of Kv, each of these needs its flow in m3/h over the root of its drop in bar.
const std::string water_cases =
    "Case,T [C],P [barg],dP [bar],Flow [m3/h],FL\nlow,15,9,4,10,\nhigh,15,6,1,40,0.8\n";

}  // namespace

TEST_CASE("a table is sized when --props names a result of the valve") {
    const auto rows =
        solved("table --fluid water --props 'requiredKv[m3/h],choked,sizingMethod,P_out[barg]' -",
               water_cases)
            .rows();
    CHECK(rows.at(0).number("requiredKv[m3/h]") == Approx(5).epsilon(1e-3));
    CHECK(rows.at(1).number("requiredKv[m3/h]") == Approx(40).epsilon(1e-3));
    CHECK(rows.at(1).number("P_out[barg]") == Approx(5));
    CHECK(rows.at(0).at("choked") + rows.at(0).at("sizingMethod") == "0liquid");
}

TEST_CASE("a word holds for every row, unless a cell overrides it") {
    const auto rows =
        solved("table --fluid water --props 'capacity[m3/h],requiredOpening[%]' Kv=50 flow=10m3/h -",
               "T[C],P[bar],dP[bar],Kv,flow\n15,9,4,,\n15,9,4,20,20000 kg/h\n")
            .rows();
    CHECK(rows.at(0).number("capacity[m3/h]") == Approx(100).epsilon(1e-3));
    CHECK(rows.at(0).number("requiredOpening[%]") == Approx(10).epsilon(1e-3));
    CHECK(rows.at(1).number("capacity[m3/h]") == Approx(40).epsilon(1e-3));
    CHECK(rows.at(1).number("requiredOpening[%]") == Approx(50).epsilon(2e-3));
}

TEST_CASE("a table finds its device from the results, and keeps going after a bad row") {
    const Outcome outcome = run("table --fluid water --props 'requiredArea[mm2]' -",
                                "vf,P[kPa],flow[kg/s]\n1,12236,much\n1,12236,19.3375\n");
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.rows().at(0).at("message"), Catch::Contains("flow[kg/s]"));
    CHECK(outcome.rows().at(1).number("requiredArea[mm2]") ==
          Approx(1100).epsilon(0.005));  // API 520, example 4
}

TEST_CASE("a table says what it did not read, and what Cv is") {
    const std::string table = "T[C],P[bar],P_out[bar],flow[kg/h],x_t2\n10,40,17,15000,0.3\n";
    CHECK_THAT(solved("table --fluid methane --props Cv -", table).err, Catch::Contains("requiredCv"));
    CHECK_THAT(solved("table --fluid methane -", table).err, Catch::Contains("'flow[kg/h]' is not read"));
    CHECK_THAT(solved("table --fluid methane --device valve -", table).err,
               Catch::Contains("only copied: 'x_t2'"));
    check_refused("table --fluid methane --props requirdKv -", "requiredKv", table);
    check_refused("table --fluid methane --props requiredKv -", "P_out or dP",
                  "T[C],P[bar],flow[kg/h]\n10,40,1\n");
    check_refused("table --fluid methane --props requiredKv -", "the same value",
                  "T[C],P[bar],dP[bar],flow[kg/h],Kv,Kvs\n10,40,1,1,1,1\n");
}

TEST_CASE("a table is read under the headings of a datasheet") {
    for (const std::string flow : {"Flow m3/h", "Q (m3/h)", "Liquid rate [m3/h]"}) {
        const Row row = solved("table --fluid water --props 'requiredKv,requiredOpening[%]' -",
                               "P1 barg,P2 barg,dP (bar),T1 C,T2 (C)," + flow +
                                   ",Trim,Kvs\n9,5,4,15,15,10,Equal percentage,250\n")
                            .rows()
                            .at(0);
        CHECK(row.number("requiredKv") == Approx(5).epsilon(1e-3));
        CHECK(row.number("requiredOpening[%]") == Approx(0).margin(0.05));  // Kv over the rangeability of 50
    }
    // API 520's example 4, by its set pressure.
    CHECK(solved("table --fluid water --props 'requiredArea[mm2]' design=pilot -",
                 "Set pressure (psig),vf,Flow (lb/h)\n1600,1,153500\n")
              .rows()
              .at(0)
              .number("requiredArea[mm2]") == Approx(1100).epsilon(0.005));
}

TEST_CASE("a table of cases gives no doubtful number in silence") {
    const std::string sized = "table --fluid steam --props requiredKv,capacity -";
    const Outcome outcome =
        solved(sized, "T[C],P[barg],dP[bar],flow[kg/h],Plug\n150,10,4,5000,quick\n200,10,4,,\n");
    CHECK_THAT(outcome.rows().at(0).at("message"), Catch::Contains("taken as liquid water"));
    CHECK_THAT(outcome.rows().at(1).at("message"), Catch::Contains("there is no flow"));
    CHECK_THAT(outcome.err, Catch::Contains("copied: 'Plug'") && Catch::Contains("capacity is in mol/s"));
    CHECK_THAT(run(sized, "T[C];P[barg];dP[bar];flow[kg/h]\n200;10;4;2.000\n").err,
               Catch::Contains("--decimal"));
    CHECK_THAT(solved("relief --fluid nitrogen T=100F setPressure=100psi flow=5000SCFM").err,
               Catch::Contains("write psig"));
    check_refused(sized, "transpose", "Parameter,Unit,Min,Max\nP1,barg,10,12\nT1,C,200,210\n");
    check_refused("table --fluid steam --props Kv -", "the result is requiredKv", "T[C],P[bar]\n200,10\n");
}

TEST_CASE("the size of a row does not depend on the rows before it, or on threads") {
    std::string table = "T[C],P[bar],P_out[bar],flow[kg/h],xT\n";
    for (int i = 0; i < 300; ++i)
        table +=
            fmt::format("{},{},10,{},{}\n", i % 70, 20 + i, i % 7 == 0 ? "" : "900", i % 3 == 0 ? "" : "0.4");
    const std::string command = "table --fluid propane --props requiredKv,equilibriumKv,choked,T_out ";
    const Outcome alone = solved(command + "--threads 1 -", table);
    CHECK(alone.out == solved(command + "--threads 3 -", table).out);
    CHECK(alone.rows().at(297) ==
          solved(command + "-", "T[C],P[bar],P_out[bar],flow[kg/h],xT\n17,317,10,900,\n").rows().at(0));
    CHECK(alone.rows().at(7).at("requiredKv").empty());
}

TEST_CASE("lists give cases side by side") {
    const std::string command =
        "throttle --fluid water case=low,high T=15C P=9barg,6barg dP=4bar,1bar flow=10m3/h,40m3/h";
    const auto cases = nlohmann::json::parse(solved(command + " --json").out).at("cases");
    CHECK(cases.at(1).at("name") == "high");
    CHECK(cases.at(0).at("units").at("valve").at("requiredKv").get<double>() == Approx(5).epsilon(1e-3));
    CHECK(cases.at(1).at("units").at("valve").at("requiredKv").get<double>() == Approx(40).epsilon(1e-3));
    CHECK_THAT(solved("throttle --fluid water T=15C P=121,115,110bar dP=1,2,3bar").out,
               Catch::Contains("case 3"));
    check_refused("throttle --fluid water T=15C P=9,8,7bar dP=4bar,1bar", "P has 3 values, but dP has 2");
    check_refused("throttle --fluid water T=15C,20C P=30,40bar dP=1bar", "can be one number or a list");
}

TEST_CASE("a case that fails spoils none of the others") {
    const Outcome outcome =
        run("throttle --fluid water case=a,b T=15C P=9bar dP=1bar flow=10m3/h,90m3/h Kv=20");
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.out, Catch::Contains("not solved") && Catch::Contains("Required Kv"));
    CHECK_THAT(outcome.err, Catch::Contains("error: b: "));
}

TEST_CASE("a datasheet has each case, and its text stays text") {
    const Scratch scratch;
    const std::string file = scratch.path("sheet.html");
    solved(fmt::format("table --fluid water Kv=63 --tag '<b>FV-1' --report {} -", file), water_cases);
    const std::string page = contents(file);
    for (const char* part :
         {"&lt;b&gt;FV-1", "<th>low</th><th>high</th>", "10 m3/h", "Inlet pressure", "barg", "Density",
          "Required Cv", "Opening", "sigma", "Coldest", "0.9 (assumed) / 0.8", "on the trim"})
        CHECK_THAT(page, Catch::Contains(part));
    CHECK_THAT(page, !Catch::Contains("<b>") && !Catch::Contains("liquidWarms"));
    check_refused("throttle --fluid water T=15C P=9bar dP=1bar --tag FV-1", "needs --report");
}

TEST_CASE("--help names every input of its device") {
    const std::string listing = solved("list unit-types").out;
    for (const auto& [type, command] :
         {std::pair("valve", "throttle"), std::pair("orifice", "orifice"), std::pair("relief", "relief")}) {
        const std::string help =
            solved(fmt::format("{} --help", command)).out + " outletPressure pressureDrop outletTemperature";
        std::istringstream lines(listing.substr(listing.find(fmt::format("{}:", type))));
        int inputs = 0;
        for (std::string line; std::getline(lines, line) && !line.empty();) {
            std::string name, kind;
            std::istringstream(line) >> name >> kind;
            if (kind != "input") continue;
            CHECK_THAT(help, Catch::Contains(name));
            ++inputs;
        }
        CHECK(inputs >= 6);
    }
}
