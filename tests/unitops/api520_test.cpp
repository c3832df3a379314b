// The worked examples of API 520 part I, as read in the tests of the open programs fluids and polykin.
#include "unitops/relief/api520.hpp"

#include <catch2/catch.hpp>

namespace api520 = isenthalp::unitops::relief;

TEST_CASE("API 520's examples 1 and 2: a gas, critical and subcritical") {
    const double density = 670e3 * 0.051 / (0.9 * 8.314462618 * 348);
    const auto area = [&](double back_pressure) {
        return 6.74167 / (0.975 * api520::gas_flux({670e3, back_pressure}, density, 1.11));
    };
    CHECK(area(101325) == Approx(3698e-6).epsilon(0.005));
    CHECK(area(532e3) == Approx(4226e-6).epsilon(0.01));
    CHECK(api520::letters[api520::select_orifice(area(101325)).letter] == "P");
}

TEST_CASE("API 520's example 4: saturated steam") {
    CHECK(19.3375 / (0.975 * api520::steam_flux(12236e3)) == Approx(1100e-6).epsilon(0.005));
}

TEST_CASE("API 520's example 5: a viscous liquid behind bellows") {
    const double area = 102.108 / (0.65 * 0.97 * api520::liquid_flux({1997725, 446125}, 899.1));
    CHECK(area == Approx(3066e-6).epsilon(0.002));
    CHECK(area / api520::viscosity_factor(102.108, 0.396, api520::select_orifice(area).area()) ==
          Approx(3122e-6).epsilon(0.005));
    CHECK(api520::bellows_liquid_factor(0.2) == Approx(0.97).margin(0.005));
}

TEST_CASE("API 520's annex C: two phases, and a subcooled liquid that flashes") {
    const double crude = api520::two_point_omega(51.4139, 44.1501);
    CHECK(crude == Approx(1.481).margin(0.001));
    CHECK(60.1556 / (0.85 * api520::two_phase_flux({556400, 204500}, 51.4139, crude)) ==
          Approx(0.0244).epsilon(0.01));
    const double propane = api520::two_point_omega(511.3, 262.7);
    CHECK(3.22545 / (0.65 * api520::subcooled_flux({2073300, 170300}, 511.3, propane, 741900)) ==
          Approx(134.5e-6).epsilon(0.005));
}

TEST_CASE("beyond the largest orifice, several valves share the flow") {
    const api520::Selection chosen = api520::select_orifice(60 * 0.0254 * 0.0254);  // T has 26 square inches
    CHECK(api520::letters[chosen.letter] == "T");
    CHECK(chosen.count == 3);
}
