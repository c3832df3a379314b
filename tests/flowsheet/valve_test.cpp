#include <fmt/core.h>

#include <cmath>
#include <numbers>

#include "tests/flowsheet/sheet.hpp"

using namespace isenthalp::test;

namespace {

std::string through_valve(const std::string& feed, const std::string& valve,
                          const std::string& package = "") {
    return fmt::format("{}<stream name='in' {}/><unit name='V' type='valve' inlet='in' outlet='out' {}/>",
                       package, feed, valve);
}

const std::string hot_water = "fluid='water' T='363 K' P='680 kPa' flow='96.54 kg/s'";

}  // namespace

// Examples 1 and 2 of IEC 60534-2-1, whose answers are 165 and 238, with properties from IAPWS-95.
TEST_CASE("water is sized from the material's own properties") {
    const Solved globe = solve_text(through_valve(hot_water, "outletPressure='220 kPa' FL='0.9'"));
    CHECK(globe.unit("V", "requiredKv") == Approx(165).epsilon(1e-3));
    CHECK(globe.unit("V", "requiredCv") == Approx(165 * 1.156).epsilon(1e-3));
    CHECK(globe.unit("V", "choked") + globe.unit("V", "cavitating") + globe.unit("V", "flashing") == 0);
    CHECK(globe.warnings.empty());

    const Solved ball = solve_text(through_valve(hot_water, "outletPressure='220 kPa' FL='0.6'"));
    CHECK(ball.unit("V", "requiredKv") == Approx(238).epsilon(1e-3));
    CHECK(ball.unit("V", "choked") == 1);
    CHECK_THAT(ball.warnings, Catch::Contains("cavitates"));
}

TEST_CASE("rating at the required opening gives back the outlet pressure") {
    const std::string feed =
        GENERATE(std::string(hot_water), std::string("fluid='methane' T='300 K' P='680 kPa' flow='1 kg/s'"),
                 std::string("fluid='water' vf='0.3' P='680 kPa' flow='1 kg/s'"));
    const std::string trim =
        GENERATE("Kv='500'", "Cv='600' characteristic='equalPercentage' rangeability='100'");
    const double opening =
        solve_text(through_valve(feed, trim + " outletPressure='560 kPa'")).unit("V", "requiredOpening");
    CHECK(solve_text(through_valve(feed, fmt::format("{} opening='{}'", trim, opening))).stream("out", "P") ==
          Approx(560e3).epsilon(1e-7));
}

// By hand: saturated steam chokes much as a gas of exponent 1.135 (Zeuner), with G = 0.6356 sqrt(P rho).
// At 10 bar, v is 0.19436 m3/kg. With this xT and FL the valve is a perfect nozzle.
TEST_CASE("wet steam at equilibrium chokes as Zeuner found, and is sized as the gas that it nearly is") {
    const Solved sheet = solve_text(through_valve("fluid='water' vf='0.999' P='10 bar' flow='1 kg/s'",
                                                  "outletPressure='1 bar' FL='1' xT='0.5275'"));
    const double flux = 0.6356 * std::sqrt(1e6 / (0.999 * 0.19436));
    CHECK(sheet.unit("V", "equilibriumKv") == Approx(3600 * std::sqrt(2e5 / 999.1) / flux).epsilon(0.005));
    CHECK(sheet.texts.at("units/V/sizingMethod") == "gas");
}

TEST_CASE("a valve refuses what it cannot do") {
    check_fails(through_valve(hot_water, "outletPressure='7 bar'"), "V: a valve cannot raise the pressure");
    check_fails(through_valve(hot_water, "pressureDrop='7 bar'"), "leaves nothing");
    check_fails(through_valve(hot_water, "Kv='100' outletPressure='220 kPa'"),
                "the most is 58.5");  // 96.54 * 100 / 165
    check_fails(through_valve(hot_water, "Kv='100'"), "at which it is choked");
    check_fails(through_valve(hot_water, "Kv='500' opening='0'"), "the most is 0 kg/s");
    check_fails(through_valve(hot_water, "pressureDrop='0.1 bar' outletDiameter='100 mm'"),
                "entropy would fall");
}

TEST_CASE("no flow and no drop both solve") {
    const std::string still = "fluid='propane' T='300 K' P='20 bar' flow='0 kg/s'";
    const Solved sized =
        solve_text(through_valve(still, "outletPressure='2 bar' Kv='5' inletDiameter='1 in'"));
    CHECK(sized.unit("V", "requiredKv") == 0);
    CHECK(sized.stream("out", "h") == Approx(sized.stream("in", "h")));
    CHECK(solve_text(through_valve(still, "Kv='5'")).stream("out", "P") == 20e5);
    CHECK(solve_text(through_valve(hot_water, "pressureDrop='0 bar'")).stream("out", "T") == Approx(363));
}

TEST_CASE("with pipes, a perfect gas follows the total energy balance") {
    const auto piped = [](const std::string& bore) {
        return through_valve(
            "T='400 K' P='10 bar' flow='20 mol/s'",
            fmt::format("outletPressure='1 bar' inletDiameter='40 mm' outletDiameter='{}'", bore),
            perfect_gas);
    };
    const auto speed_per_kelvin = [](double pressure, double bore) {
        return 20 * molar_gas_constant / pressure / (std::numbers::pi / 4 * bore * bore);
    };
    // cp T + M (c T)^2 / 2 = total, a quadratic in T.
    const double c = speed_per_kelvin(1e5, 0.05), a = perfect_molar_mass * c * c / 2;
    const double total =
        perfect_cp * 400 + perfect_molar_mass * std::pow(400 * speed_per_kelvin(1e6, 0.04), 2) / 2;
    const double T = (std::sqrt(perfect_cp * perfect_cp + 4 * a * total) - perfect_cp) / (2 * a);
    const double gamma = perfect_cp / (perfect_cp - molar_gas_constant);
    const Solved sheet = solve_text(piped("50 mm"));
    CHECK(sheet.stream("out", "T") == Approx(T).epsilon(1e-8));
    CHECK(sheet.unit("V", "downstreamMach") ==
          Approx(c * T / std::sqrt(gamma * molar_gas_constant * T / perfect_molar_mass)));

    // At Mach 1, T = 2 T0 / (gamma + 1) = 334.5 K and u = 366.4 m/s, which fill a bore of 43.96 mm.
    check_fails(piped("43.9 mm"), "supersonic");
    check_fails(piped("5 mm"), "at least 43.9");
    CHECK(solve_text(piped("44 mm")).unit("V", "downstreamMach") == Approx(1).epsilon(0.003));
}

// Koppany's illustration 1.
TEST_CASE("an ideal gas keeps its temperature, and gains R ln(P1 / P2) of entropy") {
    const Solved sheet = solve_text(
        through_valve("T='25 C' P='10 atm' flow='1 mol/s'", "outletPressure='2 atm'", perfect_gas));
    CHECK(sheet.stream("out", "T") == Approx(298.15).epsilon(1e-9));
    CHECK(sheet.unit("V", "entropyProduced") == Approx(molar_gas_constant * std::log(5)));
    CHECK(sheet.texts.at("units/V/region") == "unchanged");
}

TEST_CASE("the limit applies to the coldest point of the path, which need not be the outlet") {
    const Solved helium = solve_text(through_valve("fluid='helium' T='300 K' P='200 bar' flow='1 mol/s'",
                                                   "outletPressure='1 bar' minimumTemperature='305 K'"));
    CHECK(helium.stream("out", "T") > 305);
    CHECK_THAT(helium.warnings,
               Catch::Contains("at 300 K") && Catch::Contains("below the minimum temperature"));
}

TEST_CASE("the calorimeter refuses a reading that is not superheated") {
    const auto reading = [](const std::string& state, const std::string& line) {
        return fmt::format(
            "<stream name='s' fluid='water' P='1 atm' {} flow='1 kg/h'/><unit name='C' type='calorimeter' "
            "reading='s' linePressure='{}'/>",
            state, line);
    };
    check_fails(reading("T='99 C'", "10 bar"), "not superheated");
    check_fails(reading("vf='1'", "10 bar"), "not superheated");
    check_fails(reading("T='120 C'", "0.5 bar"), "must be above the reading's");
    CHECK_THAT(solve_text(reading("T='101 C'", "10 bar")).warnings, Catch::Contains("may be wet"));
    CHECK_THAT(solve_text(reading("T='200 C'", "10 bar")).warnings, Catch::Contains("not wet"));
}
