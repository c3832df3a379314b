// Tables and command lines as they come from a valve's datasheet or a spreadsheet.
#include <fmt/core.h>

#include "tests/host/expectations.hpp"

namespace isenthalp::test {
namespace {

const std::string ideal_table = "table --fluid nitrogen --model ideal ";

/// In mol/m3.
double ideal_gas_density(double kelvins, double pascals) { return pascals / (molar_gas_constant * kelvins); }

}  // namespace

TEST_CASE("the two sides of a valve may have a datasheet's names") {
    for (const std::string header :
         {"T1[C],P1[bar],P2[bar]", "Inlet temperature (\u00B0C),Inlet pressure (bara),Outlet pressure (bara)",
          "Upstream temp. [C],Upstream pressure bar,Downstream pressure bar", "Tin,Pin,dP\nC,bar,bar",
          "T (C),P (bar),\u0394P (bar)", "T_C,P_bar,Pressure drop (bar)"}) {
        const Row row = solved(ideal_table + "--props rho,rho_out -", header + "\n26.85,10,5\n").rows().at(0);
        INFO(header);
        CHECK(row.number("rho") == Approx(ideal_gas_density(300, 10e5)));
        CHECK(row.number("rho_out") == Approx(ideal_gas_density(300, 5e5)));
    }
    CHECK(solved("throttle --fluid nitrogen T1=20C P1=8bar P2=2bar --json").out ==
          solved("throttle --fluid nitrogen T=20C P=8bar P_out=2bar --json").out);
}

TEST_CASE("a formal name outranks a datasheet's, whose column is passed through as before") {
    const Row row = solved(ideal_table + "--props rho -",
                           "Inlet temperature,Inlet pressure\nT[K],P[bar],P1[whatever]\n300,10,7\n")
                        .rows()
                        .at(0);
    CHECK(row.number("rho") == Approx(ideal_gas_density(300, 10e5)));
    CHECK(row.at("P1[whatever]") == "7");
}

TEST_CASE("a column dP or P2 that throttles nothing says so") {
    for (const std::string column : {"dP (bar)", "P2 (barg)"}) {
        const Outcome outcome = solved(ideal_table + "-", "T[K],P[bar]," + column + "\n300,10,2\n");
        CHECK_THAT(outcome.err, Catch::Contains("'" + column + "' is not read") && Catch::Contains("T_out"));
        CHECK_THAT(outcome.out, !Catch::Contains("_out"));
    }
    CHECK_THAT(run(ideal_table + "--props T_out -", "T[K],P[bar],dP[bar]\n300,10,11\n").out,
               Catch::Contains("less than the absolute inlet pressure"));
    check_refused("table --fluid water --props T_out -", "needs a column P", "T[K],vf,dP[bar]\n400,0,1\n");
}

TEST_CASE("a dash in a row of units means that the column has none") {
    for (const std::string dash : {"-", "[-]", "\u2013"}) {
        const std::string table = fmt::format("Case,fluid,T,P\n{0},{0},K,bar\nA,nitrogen,300,10\n", dash);
        CHECK(solved("table --model ideal --props rho -", table).rows().at(0).number("rho") ==
              Approx(ideal_gas_density(300, 10e5)));
    }
}

TEST_CASE("the other numbers of a table tell thousands from decimals") {
    for (const std::string table : {"T[K],P[kPa]\n300.0,\"1,000\"\n", "T[K];P[kPa]\n300,0;1.000\n",
                                    "T[K],P[kPa],flow\n300,\"1,000\",2.5\n"}) {
        const Outcome outcome = solved(ideal_table + "--props rho -", table);
        CHECK(outcome.rows().at(0).number("rho") == Approx(ideal_gas_density(300, 10e5)));
        CHECK_THAT(outcome.err, Catch::Contains("read as a thousand"));
    }
}

TEST_CASE("a header without any unit is warned of, unless the cells have them") {
    CHECK_THAT(solved(ideal_table + "-", "T,P,P_out\n300,10,5\n").err,
               Catch::Contains("'T' in K, 'P' in Pa"));
    CHECK_THAT(solved(ideal_table + "-", "T,P\n20 C,10 bar\n").err, !Catch::Contains("warning"));
}

TEST_CASE("a last row of totals is no case") {
    const Outcome outcome = solved(ideal_table + "--props rho -",
                                   "Case,T[K],P[bar]\nTotal,300,10\nB,300,10\nTotal:,600,20\n,,\n");
    const std::vector<Row> rows = outcome.rows();
    REQUIRE(rows.size() == 3);
    CHECK(rows[0].at("status") == "ok");
    CHECK(rows[2].at("status") == "skipped");
    CHECK(rows[2].at("rho").empty());
    CHECK_THAT(outcome.err, Catch::Contains("line 4 is a row of totals"));
}

TEST_CASE("a table beyond a limit is refused with that limit") {
    std::string titles, wide = "T[K],P[bar]";
    for (int i = 0; i < 200; ++i) titles += "title\n";
    for (int i = 2; i < 16384; ++i) wide += ",n";
    CHECK(solved(ideal_table + "-", titles + "T[K],P[bar]\n300,1\n").rows().size() == 1);
    check_refused(ideal_table + "-", "the limit is 200", titles + "title\nT[K],P[bar]\n300,1\n");
    CHECK(solved(ideal_table + "-", wide + "\n300,1\n").rows().size() == 1);
    check_refused(ideal_table + "-", "16384 columns", wide + ",n\n300,1\n");
}

TEST_CASE("a file is not written under the name of another format") {
    const Scratch scratch;
    check_refused(ideal_table + "- --output " + scratch.path("out.XLSX"), "out.csv", "T[K],P[bar]\n300,1\n");
    check_refused("run samples/city-gate.xml --report " + scratch.path("out.pdf"), "out.html");
    CHECK(std::filesystem::is_empty(scratch.path()));
}

TEST_CASE("the words of steam tables point to vf") {
    for (const std::string state : {"T=sat", "T=saturated", "x=1", "quality=1", "dryness=0"}) {
        check_refused("flash --fluid steam P=10barg " + state, "vf=1");
        check_refused("throttle --fluid steam P=10barg P_out=1barg " + state, "vf=1");
    }
    check_refused("table --fluid steam -", "vf=1", "P[bar],quality\n10,1\n");
    check_refused("run -", "vf=1", "<flowsheet><stream name='s' fluid='water' P='1 bar' x='1'/></flowsheet>");
}

TEST_CASE("a head of water that is not marked as gauge or absolute is warned of") {
    CHECK_THAT(solved("flash --fluid methane T=60F P=7inH2O").err, Catch::Contains("inH2O(g)"));
    CHECK(solved("flash --fluid methane T=60F 'P=7inH2O(g)'").err.empty());
}

TEST_CASE("--sweep takes a list of values, in one unit or several, or of options") {
    const auto sweep = [](const std::string& values, const std::string& props) {
        return solved(fmt::format("run samples/city-gate.xml --sweep '{}' --props '{}'", values, props))
            .rows();
    };
    for (const std::string list : {"10,20.5,30bar", "10;20,5;30 bar", "1MPa,20.5bar,3000kPa"}) {
        const std::vector<Row> rows = sweep("V-1.outletPressure=" + list, "town.P[bar]");
        REQUIRE(rows.size() == 3);
        CHECK(rows[0].number("town.P[bar]") == Approx(10));
        CHECK(rows[1].number("town.P[bar]") == Approx(20.5));
    }
    CHECK(sweep("V-1.characteristic=linear,equal%", "V-1.characteristic").at(1).at("V-1.characteristic") ==
          "equalPercentage");
    check_refused("run samples/city-gate.xml --sweep V-1.outletPressure=1,000,2,000kPa", "thousands");
}

}  // namespace isenthalp::test
