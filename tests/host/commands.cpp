// "Koppany" is C. R. Koppany, Isenthalpic Throttling (Free Expansion) and the Joule-Thomson Coefficient
// (2014).
#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "tests/host/expectations.hpp"

using namespace isenthalp::test;
using Catch::Contains;

namespace {

nlohmann::json json_of(const std::string& arguments) {
    return nlohmann::json::parse(solved(arguments + " --json").out);
}

}  // namespace

TEST_CASE("flash gives the boiling point of water, and names its model") {
    // IAPWS-95: 453.028 K at 1 MPa.
    const nlohmann::json water = json_of("flash --fluid water P=10bar vf=0.5");
    CHECK(water["model"] == "reference");
    CHECK(water["T"].get<double>() == Approx(453.028).margin(1e-3));
    CHECK(water["phases"] == 2);
    CHECK(water["phase"]["liquid"]["fraction"].get<double>() == Approx(0.5));
    CHECK_FALSE(water.contains("cp"));

    CHECK_THAT(solved("flash --fluid water P=10 bar vf=50%").out,
               Contains("Model: reference") && Contains("179.878") && Contains("kg/m3"));
    CHECK_THAT(solved("flash --fluid water P=10bar vf=0.5 --units si").out, Contains("453.028"));
    CHECK_THAT(solved("flash --fluid water P=10bar vf=0.5 --props 'T[F]'").out, Contains("355.78"));
}

TEST_CASE("an ideal gas is throttled at constant temperature (Koppany's illustration 1)") {
    const nlohmann::json result =
        json_of("throttle --fluid nitrogen --model ideal T=25C P=10atm dP=8atm flow=1kmol/s");
    const nlohmann::json& outlet = result["streams"]["outlet"];
    CHECK(outlet["T"].get<double>() == Approx(298.15).epsilon(1e-9));
    CHECK(outlet["P"].get<double>() == Approx(202650));
    CHECK(outlet["flow"].get<double>() == Approx(1000));
    CHECK(result["units"]["valve"]["entropyProduced"].get<double>() ==
          Approx(molar_gas_constant * std::log(5.0)));
}

TEST_CASE("throttle reproduces Koppany's ethylene valve") {
    const Scratch scratch;
    const std::string package = scratch.write("p.xml",
                                              "<package model='pr'><compound name='ethylene' Tc='508.28 R' "
                                              "Pc='729.8 psia' omega='0.0868' idealGas='api'/></package>");
    const std::string command = fmt::format("throttle --package '{}' T=60F P=1000psia ", package);
    const nlohmann::json outlet = json_of(command + "P_out=200psia")["streams"]["outlet"];
    CHECK(outlet["T"].get<double>() * 1.8 - 459.67 == Approx(-42).margin(1.1));  // read from his chart
    CHECK(outlet["vf"].get<double>() == Approx(0.580).margin(0.01));
    CHECK_THAT(solved(command + "P_out=200psia").out, Contains("Model: pr") && Contains("psia"));

    const Outcome rise = run(command + "P_out=2000psia");
    CHECK(rise.status != 0);
    CHECK(rise.out.empty());
}

TEST_CASE("a limit on phases reaches the valve's outlet") {
    const std::string command =
        "throttle --fluid 'methane=0.9,n-butane=0.1' --model pr T=300K P=100bar P_out=40bar ";
    CHECK(json_of(command)["streams"]["outlet"]["phases"] == 2);
    CHECK(json_of(command + "--single-phase")["streams"]["outlet"]["phases"] == 1);
}

TEST_CASE("--retrograde gives the upper dew point") {
    const std::string command = "flash --fluid 'methane=0.9,n-butane=0.1' --model pr T=270K vf=1";
    CHECK(json_of(command + " --retrograde")["P"].get<double>() > 2 * json_of(command)["P"].get<double>());
}

TEST_CASE("an impossible state gets a reason and no number") {
    const Outcome outcome = run("flash --fluid methane --model pr T=300K vf=0.5");
    CHECK(outcome.status == 1);
    CHECK(outcome.out.empty());
    CHECK_THAT(outcome.err, Contains("critical"));
}

TEST_CASE("a slip on the command line gets a suggestion") {
    check_refused("trottle", "did you mean 'throttle'");
    check_refused("flash --fliud water", "did you mean '--fluid'");
    check_refused("flash --fluid metane T=300K P=1bar", "did you mean 'methane'");
    check_refused("flash --fluid methane --model bwrs T=300K P=1bar", "did you mean 'bwr'");
    check_refused("flash --fluid methane T=300K P=1bar --props roh", "did you mean 'rho'");
    check_refused("throttle --fluid methane T=300K P=9bar P_uot=1bar", "did you mean 'P_out'");
    check_refused("flash --fluid methane T=300 P=1bar", "needs a unit");
    check_refused("flash --fluid methane T=300K", "two properties");
    check_refused("flash --fluid methane --fluid ethane", "twice");
    check_refused("flash --fluid", "needs a value");
    check_refused("flash T=300K P=1bar", "--fluid");
    check_refused("flash --fluid methane T=300K P=1bar --max-phases 0", "whole number");
    check_refused("flash --package CMakeLists.txt T=300K P=1bar", "CMakeLists.txt: line");
    check_refused("list models --plugin CMakeLists.txt", "cannot load the plugin");
    check_refused("", "Usage");
}

TEST_CASE("help, lists and the version") {
    for (const char* command : {"flash", "throttle", "table", "curve", "compare", "fit", "list"}) {
        CHECK_THAT(solved("--help").out, Contains(fmt::format("isenthalp {}", command)));
        CHECK_THAT(solved(fmt::format("{} --help", command)).out,
                   Contains(fmt::format("Examples:\n  isenthalp {}", command)));
    }
    CHECK_THAT(solved("list compounds").out, Contains("74-85-1"));
    CHECK_THAT(solved("list models").out, Contains("pr78"));
    CHECK_THAT(solved("list properties").out, Contains("cp_dep_weiss"));
    CHECK_THAT(solved("list units").out, Contains("MMSCFD"));
    CHECK_THAT(solved("list unit-types").out, Contains("outletPressure"));
    CHECK_THAT(solved("--version").out, Contains("isenthalp 1.") && Contains("library 1."));
    CHECK(solved("--plugin '" ISENTHALP_LIBRARY "' list models").out == solved("list models").out);
}
