#include <fmt/core.h>

#include "tests/host/expectations.hpp"

using namespace isenthalp::test;
using Catch::Contains;

TEST_CASE("a table keeps its rows and columns, and a failed row does not stop it") {
    const Outcome outcome = run("table --fluid nitrogen --model ideal --props 'v[L/mol], Z' -",
                                "id,T[K],P[kPa]\na,300,100\nb,-5,100\nc,600,100\n");
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.out, Catch::StartsWith("id,T[K],P[kPa],v[L/mol],Z,status,message\n"));
    CHECK_THAT(outcome.err, Contains("model: ideal") && Contains("1 of 3 rows failed; line 3"));
    const std::vector<Row> rows = outcome.rows();
    REQUIRE(rows.size() == 3);
    CHECK(rows[0].number("v[L/mol]") == Approx(3 * molar_gas_constant).epsilon(1e-11));
    CHECK(rows[1].at("Z").empty());
    CHECK(rows[1].at("status") == "error");
    CHECK(rows[2].at("id") == "c");
    CHECK(rows[2].at("status") == "ok");
    CHECK(run("table --fluid nitrogen -", "T,P\nwarm,1e5\n").status == 2);
}

TEST_CASE("a property that two phases lack leaves only its own cell empty") {
    const Row row = solved("table --fluid propane --model pr --props cp,cp_liquid,T -", "P[bar],vf\n10,0.5\n")
                        .rows()
                        .at(0);
    CHECK(row.at("cp").empty());
    CHECK_FALSE(row.at("message").empty());
    CHECK(row.at("status") == "ok");
    CHECK(row.number("cp_liquid") > 0);
}

TEST_CASE("a phase's values by mass use that phase's molar mass") {
    const Row row =
        solved(
            "table --fluid 'methane=0.5,n-hexane=0.5' --model pr --props "
            "'vf_out,x_vapor_out:methane,x_liquid_out:CH4,rho_vapor_out,rho_vapor_out[kg/m3],M_vapor_out' -",
            "T[C],P[bar],P_out[bar]\n20,200,10\n")
            .rows()
            .at(0);
    const double vapour = row.number("vf_out");
    CHECK(vapour * row.number("x_vapor_out:methane") + (1 - vapour) * row.number("x_liquid_out:CH4") ==
          Approx(0.5));
    CHECK(row.number("M_vapor_out") < 0.02);
    CHECK(row.number("rho_vapor_out[kg/m3]") ==
          Approx(row.number("rho_vapor_out") * row.number("M_vapor_out")));
}

TEST_CASE("T and P fix the state unless --state chooses otherwise") {
    const std::string command = "table --fluid argon --model ideal --props 'P[kPa]' - ",
                      input = "T,P[Pa],v\n300,5000,1\n";
    const Outcome by_default = solved(command, input);
    CHECK(by_default.rows().at(0).number("P[kPa]") == 5);
    CHECK_THAT(by_default.err, Contains("not 'v'"));
    CHECK(solved(command + "--state T,v", input).rows().at(0).number("P[kPa]") ==
          Approx(0.3 * molar_gas_constant));
}

TEST_CASE("a table of several blocks comes back whole and in order, whatever the threads") {
    constexpr int count = 35000;
    std::string input = "note,T,P\r\n";
    for (int i = 0; i < count; ++i) input += fmt::format("\"\u00B0\n{}\",{},1000\r\n", i, 300 + i * 0.01);
    const Outcome outcome = solved("table --fluid argon --model ideal --props v --threads 3 -", input);
    CHECK((outcome.out == solved("table --fluid argon --model ideal --props v --threads 1 -", input).out));
    const std::vector<Row> rows = outcome.rows();
    REQUIRE(rows.size() == count);
    int wrong = 0;
    for (int i = 0; i < count; ++i) {
        const bool right =
            rows[i].at("note") == fmt::format("\u00B0\n{}", i) &&
            rows[i].number("v") == Approx(molar_gas_constant * (300 + i * 0.01) / 1000).epsilon(1e-10);
        wrong += right ? 0 : 1;
    }
    CHECK(wrong == 0);
}

TEST_CASE("--output replaces a file whole or not at all") {
    const Scratch scratch;
    const std::string file = scratch.write("r\u00E9sultat.csv", "earlier");
    const std::string command =
        fmt::format("table --fluid argon --model ideal --props Z --output '{}' -", file);
    CHECK(run(command, "T,P\n300,1e5\n300,\"1e5\n").status == 2);
    CHECK(contents(file) == "earlier");
    solved(command, "T,P\n300,1e5\n");
    CHECK(contents(file) == "T,P,Z,status,message\n300,100000,1,ok,\n");
    CHECK(std::distance(std::filesystem::directory_iterator(scratch.path()), {}) == 1);
    check_refused("table --fluid argon --output no/such/folder.csv -", "cannot write", "T,P\n300,1e5\n");
}
