// "Koppany" is C. R. Koppany, Isenthalpic Throttling (Free Expansion) and the Joule-Thomson Coefficient
// (2014).
#include <fmt/core.h>

#include <cmath>

#include "tests/host/expectations.hpp"

using namespace isenthalp::test;
using Catch::Contains;

namespace {

/// A fluid whose kelvins and bars are a hundred and ten times the reduced values.
const std::string reduced_package = "<package><compound name='argon' Tc='100 K' Pc='10 bar'/></package>";

}  // namespace

TEST_CASE("isotherms and isobars of an ideal gas") {
    const std::vector<Row> isotherms =
        solved(
            "curve isotherm --fluid argon --model ideal T=300K T=600K P=1..100kPa --log --points 3 --props v")
            .rows();
    REQUIRE(isotherms.size() == 6);
    CHECK(isotherms[4].at("model") == "ideal");
    CHECK(isotherms[4].number("P[kPa]") == 10);
    for (const Row& row : isotherms)
        CHECK(row.number("v") ==
              Approx(molar_gas_constant * row.number("T[K]") / row.number("P[kPa]") / 1000));

    const std::vector<Row> isobar =
        solved("curve isobar --fluid argon --model ideal T=-50C..50C P=1atm --props h").rows();
    REQUIRE(isobar.size() == 51);
    CHECK(isobar.back().number("h") - isobar.front().number("h") == Approx(250 * molar_gas_constant));
    check_refused("curve isotherm --fluid argon P=1..2bar h=0J/mol", "needs T");
}

TEST_CASE("an isenthalp of water (Koppany's illustration 4)") {
    const std::vector<Row> rows =
        solved("curve isenthalp --fluid water T=250F P=6000psia P_out=2000psia --points 3").rows();
    REQUIRE(rows.size() == 3);
    CHECK(rows[0].number("T[F]") == Approx(250));
    CHECK(rows[1].number("T[F]") == Approx(254.2).margin(0.1));
    CHECK(rows[2].number("T[F]") == Approx(258.4).margin(0.1));
}

TEST_CASE("van der Waals's inversion curve comes with its landmarks and Miller's curve") {
    const std::vector<Row> rows = solved("curve inversion --package - --model vdw", reduced_package).rows();
    CHECK(row_with(rows, "kind", "boyle").number("T[K]") == Approx(337.5));
    CHECK(row_with(rows, "kind", "max_inversion_temperature").number("T[K]") == Approx(675));
    CHECK(row_with(rows, "kind", "max_inversion_pressure").number("P[kPa]") == Approx(9000));
    CHECK(row_with(rows, "model", "miller").at("kind") == "inversion");
    for (const Row& row : rows) {
        if (row.at("kind") != "inversion") continue;
        const double t = row.number("T[K]") / 100;
        const double expected = row.at("model") == "vdw" ? 24 * std::sqrt(3 * t) - 12 * t - 27
                                                         : 24.21 - 18.54 / t - 0.825 * t * t;
        CHECK(row.number("P[kPa]") / 1000 == Approx(expected).margin(1e-5));
    }
}

TEST_CASE("an envelope ends at the critical point, and can be drawn") {
    const Scratch scratch;
    const Outcome outcome =
        solved(fmt::format("curve envelope --package - --model pr --units metric --plot '{}'",
                           scratch.path("e.svg")),
               reduced_package);
    const Row critical = row_with(outcome.rows(), "kind", "critical");
    CHECK(critical.number("T[C]") == Approx(-173.15));
    CHECK(critical.number("P[bar]") == Approx(10));
    CHECK_THAT(contents(scratch.path("e.svg")), Contains("<svg") && Contains("pr saturation"));
}

TEST_CASE("compare sets the models that apply side by side") {
    const Outcome outcome = solved("compare --fluid ethylene T=60F P=1000psia P_out=200psia");
    const std::vector<Row> rows = outcome.rows();
    CHECK(rows.front().at("model") == "reference");
    const Row ideal = row_with(rows, "model", "ideal");
    CHECK(ideal.number("T_out[F]") == Approx(60));
    CHECK(ideal.number("deviation_T_out[F]") == Approx(60 - rows.front().number("T_out[F]")));
    CHECK_THAT(solved("compare --fluid toluene T=600K P=1bar").err,
               Contains("do not cover") && Contains("bwr"));
    check_refused("compare --fluid toluene --models pr,bwr T=600K P=1bar", "toluene");
}

TEST_CASE("compare scores measurements") {
    // The ideal gas has Z = 1, so its errors are 0.2 and -0.25.
    const std::string input = "T,P,Z\n300,1e5,0.8\n300,2e5,\n300,3e5,1.25\n";
    const Row score = solved("compare --fluid argon --models ideal -", input).rows().at(0);
    CHECK(score.number("points") == 2);
    CHECK(score.number("mean_error") == Approx(0.225));
    CHECK(score.number("bias") == Approx(-0.025));
    CHECK(score.number("worst_error") == Approx(-0.25));
    CHECK(score.number("worst_line") == 4);
    CHECK(score.number("worst_error[%]") == Approx(25));
    CHECK(solved("compare --fluid argon --models ideal --rows -", input).rows().at(2).number("ideal") ==
          Approx(1));

    // Koppany's table 4 puts Redlich-Kwong first for nitrogen, and van der Waals last.
    const std::vector<Row> ranking =
        solved("compare --fluid nitrogen --models vdw,api-srk,rk,pr samples/data/nitrogen-joule-thomson.csv")
            .rows();
    CHECK(ranking.front().at("model") == "rk");
    CHECK(ranking.back().at("model") == "vdw");
}

TEST_CASE("fit reproduces Koppany's illustration 6") {
    const std::vector<Row> rows =
        solved("fit departure samples/data/linear-joule-thomson.csv 'cp=7 Btu/(lbmol*R)'").rows();
    const Row inversion = row_with(rows, "kind", "inversion");
    CHECK(inversion.number("P[atm]") == Approx(4));
    CHECK(inversion.number("h_dep[Btu/lbmol]") == Approx(-0.0448));
    CHECK(row_with(rows, "kind", "zero_departure").number("P[atm]") == Approx(8));
}

TEST_CASE("fit reproduces Koppany's illustration 7, and flags its false root") {
    const Outcome outcome = solved("fit virial --form koppany samples/data/nitrogen-virial.csv");
    const std::vector<Row> rows = outcome.rows();
    CHECK(row_with(rows, "kind", "boyle").number("T[K]") == Approx(329.8).margin(0.05));
    CHECK(row_with(rows, "extrapolated", "1").number("T[K]") == Approx(18.1).margin(0.05));
    CHECK(rows.at(rows.size() - 2).number("T[K]") == Approx(641.5).margin(0.1));
    CHECK_THAT(outcome.err, Contains("outside the data"));
}

TEST_CASE("fit reproduces Koppany's illustration 8") {
    // He rounded his coefficients, and found 3828 psia and 105.6 F.
    const Row inversion =
        row_with(solved("fit isenthalp --form koppany samples/data/ethylene-isenthalp.csv").rows(), "kind",
                 "inversion");
    CHECK(inversion.number("P[psia]") == Approx(3828).margin(5));
    CHECK(inversion.number("T_fit[F]") == Approx(105.6).margin(0.3));
    CHECK(inversion.number("extrapolated") == 0);
}

TEST_CASE("the polynomial fits recover exact curves") {
    // Van der Waals: B = b - a/(R T), so inversion lies at twice the Boyle temperature.
    std::string virial = "T[K],B[cm3/mol]\n", isenthalp = "P[bar],T[K]\n";
    for (int i = 1; i <= 8; ++i) {
        virial += fmt::format("{},{}\n", 100 * i, 40 - 12000.0 / (100 * i));
        isenthalp += fmt::format("{},{}\n", 50 * i, 300 - std::pow(50 * i - 220, 2) / 1000);
    }
    const std::vector<Row> rows = solved("fit virial --degree 1 -", virial).rows();
    CHECK(row_with(rows, "kind", "boyle").number("T[K]") == Approx(300));
    CHECK(row_with(rows, "kind", "inversion").number("T[K]") == Approx(600));
    const std::vector<Row> slopes = solved("fit isenthalp --units metric -", isenthalp).rows();
    CHECK(slopes.front().number("jt[K/bar]") == Approx(0.34));
    CHECK(row_with(slopes, "kind", "inversion").number("P[bar]") == Approx(220));

    check_refused("fit virial -", "distinct points", "T,B\n300,1\n300,2\n300,3\n");
    check_refused("fit virial -", "line 3", "T,B\n300,1\n400,x\n");
    check_refused("fit departure -", "one column cp", "P,jt\n1,1\n2,2\n");
}
