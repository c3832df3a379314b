#include "thermo/models/multiparameter/reference/reference.hpp"

#include "tests/thermo/check_file.hpp"
#include "thermo/models/multiparameter/reference/melting.hpp"
#include "thermo/models/multiparameter/terms.hpp"

using namespace isenthalp::thermo;
using namespace isenthalp::thermo::testing;

namespace {

/// The top of some domes is so flat that they have two critical points. Their saturation line has a short
/// series that bridges the last millionth of Tc.
bool has_flat_top(const ReferenceEquation& equation) {
    return saturation_fit_of(equation).pieces[0].ln_P[3] == 0;
}

/// What rounding leaves in the residual energy. In some old equations the terms cancel to five digits.
double rounding_of(const ReferenceEquation& equation, const Phase& phase) {
    const double tau = equation.T_reducing / phase.T;
    double size = 0;
    for (const auto& [n, f, g] : equation.terms) {
        size += std::abs(n * density_factor(f, phase.rho / equation.rho_reducing).value *
                         temperature_factor<TemperatureForm::any>(g, tau, std::log(tau)).value);
    }
    return 1e-15 * size;
}

}  // namespace

TEST_CASE("The reference equations give CoolProp's states") {
    std::map<std::string, std::pair<double, double>> zeros;  // CoolProp's h and s less ours
    for (const CheckRow& row : read_checks("reference_states.csv")) {
        CAPTURE(row.text("fluid"), row["T"]);
        Stream probe("reference", row.recipe());
        const Portion phase = probe.at_density(row["T"], row["rho"]);
        CHECK(phase.P == within(row["P"], 1e-10));
        CHECK(probe.fluid.cv(phase) == within(row["cv"], 1e-10));
        CHECK(probe.fluid.cp(phase) == within(row["cp"], 1e-10));
        CHECK(probe.sound_speed(phase) == within(row["w"], 1e-10));
        CHECK(probe.at_pressure(row["T"], row["P"]).rho == within(row["rho"], 1e-9));

        const std::pair offset{row["h"] - probe.fluid.enthalpy(phase), row["s"] - probe.fluid.entropy(phase)};
        const auto [h_zero, s_zero] = zeros.try_emplace(row.text("fluid"), offset).first->second;
        CHECK(offset.first == within(h_zero, 0, 1e-6));
        CHECK(offset.second == within(s_zero, 0, 1e-8));
    }
    CHECK(zeros.size() == reference_equations().size());
}

TEST_CASE("The reference equations give CoolProp's saturation lines and critical points") {
    // The rows of the first sixteen fluids are good to eleven digits, and the others to 4e-9.
    constexpr int precise_rows = 32;
    for (int count = 0; const CheckRow& row : read_checks("reference_saturation.csv")) {
        const double tolerance = count++ < precise_rows ? 2e-10 : 5e-9;
        CAPTURE(row.text("fluid"), row["T"]);
        Stream probe("reference", row.recipe());
        const Saturation saturation = probe.fluid.eos().saturation_at_T(row["T"]).value();
        CHECK(saturation.P == within(row["P"], tolerance));
        CHECK(saturation.rho_liquid == within(row["rho_liquid"], tolerance));
        CHECK(saturation.rho_vapour == within(row["rho_vapour"], tolerance));
    }
    for (const CheckRow& row : read_checks("reference_critical.csv")) {
        CAPTURE(row.text("fluid"));
        const CriticalPoint critical = Stream("reference", row.recipe()).package.model().critical_point(0);
        CHECK(critical.T == within(row["T"], 1e-9));
        CHECK(critical.P == within(row["P"], 1e-8));
        CHECK(critical.rho ==
              within(row["rho"],
                     has_flat_top(*find_row(reference_equations(), row.text("fluid"))) ? 1e-5 : 1e-7));
    }
}

TEST_CASE("Water gives the check values of IAPWS R6-95(2018), Tables 7 and 8") {
    struct Row {
        double T, rho, P, cv, w, s;  // per kg
    };
    constexpr Row rows[] = {
        {300, 996.556, 99241.8352, 4130.18112, 1501.51914, 393.062643},
        {300, 1005.308, 20002251.5, 4067.98347, 1534.92501, 387.405401},
        {300, 1188.202, 700004704, 3461.3558, 2443.57992, 132.609616},
        {500, 0.435, 99967.9423, 1508.17541, 548.314253, 7944.88271},
        {500, 4.532, 999938.125, 1669.91025, 535.739001, 6825.02725},
        {500, 838.025, 10000385.8, 3221.06219, 1271.28441, 2566.90919},
        {500, 1084.564, 700000405, 3074.37693, 2412.00877, 2032.37509},
        {647, 358, 22038475.6, 6183.15728, 252.145078, 4320.92307},
        {900, 0.241, 100062.559, 1758.90657, 724.027147, 9166.53194},
        {900, 52.615, 20000069, 1935.10526, 698.445674, 6590.70225},
        {900, 870.769, 700000006, 2664.2235, 2019.33608, 4172.23802},
    };
    constexpr Saturation saturated[] = {
        {275, 698.451167, 999.887406, 0.00550664919},
        {450, 932203.564, 890.34125, 4.8120036},
        {625, 16908269.3, 567.090385, 118.29028},
    };
    Stream water("reference", {{"water", 1}});
    const double M = water.molar_mass();
    const double s_triple = water.fluid.entropy(water.at_pressure(273.16, 611.655, Root::liquid));
    for (const Row& row : rows) {
        CAPTURE(row.T, row.rho);
        const Portion phase = water.at_density(row.T, row.rho / M);
        CHECK(phase.P == within(row.P, 5e-9));
        CHECK(water.fluid.cv(phase) / M == within(row.cv, 5e-9));
        CHECK(water.sound_speed(phase) == within(row.w, 5e-9));
        CHECK((water.fluid.entropy(phase) - s_triple) / M == within(row.s, 5e-9));
    }
    for (const Saturation& row : saturated) {
        const Saturation saturation = water.fluid.eos().saturation_at_T(row.T).value();
        CHECK(saturation.P == within(row.P, 5e-9));
        CHECK(saturation.rho_liquid * M == within(row.rho_liquid, 5e-9));
        CHECK(saturation.rho_vapour * M == within(row.rho_vapour, 5e-9));
    }
}

// This fails if an equation changes and its expansions are not fitted again.
TEST_CASE("The saturation expansions meet Maxwell's conditions from the triple point to the critical point") {
    for (const ReferenceEquation& equation : reference_equations()) {
        Stream probe("reference", {{equation.compound, 1}});
        const CriticalPoint critical = probe.package.model().critical_point(0);
        Eos& eos = probe.fluid.eos();
        for (int step = 0; step < 100; ++step) {
            const double share = step < 50 ? 1 - step / 50.0 : std::pow(0.6, step - 43);
            const double T = critical.T - share * (critical.T - equation.T_min);
            CAPTURE(equation.compound, share);
            const Saturation saturation = eos.saturation_at_T(T).value();
            const Portion liquid = probe.at_density(T, saturation.rho_liquid);
            const Portion vapour = probe.at_density(T, saturation.rho_vapour);
            REQUIRE(liquid.rho > vapour.rho);
            const double tolerance = has_flat_top(equation) && T > critical.T * (1 - 1e-6) ? 2e-7 : 2e-12;
            CHECK(vapour.P == within(saturation.P, tolerance));
            CHECK(std::abs(liquid.P - saturation.P) <
                  tolerance * (saturation.P + liquid.rho * liquid.dP_drho));
            CHECK(std::abs(probe.at_pressure(T, saturation.P, Root::liquid).ln_phi[0] - vapour.ln_phi[0]) <
                  tolerance + rounding_of(equation, liquid));
            CHECK(eos.saturation_at_P(saturation.P).value().T == within(T, 1e-14));
        }
        CHECK_FALSE(eos.saturation_at_T(critical.T * (1 + 1e-15)));
        CHECK_FALSE(eos.saturation_at_P(critical.P * (1 + 1e-15)));
        CHECK_FALSE(eos.saturation_at_T(equation.T_min / 2));
    }
}

TEST_CASE("A reference equation never takes a root inside the dome, whatever it starts from") {
    EvenDraws draw;
    for (const ReferenceEquation& equation : reference_equations()) {
        Stream probe("reference", {{equation.compound, 1}});
        const CriticalPoint critical = probe.package.model().critical_point(0);
        for (int i = 0; i < 200; ++i) {
            const double T = critical.T - std::pow(draw(0, 1), 3) * (critical.T - equation.T_min);
            const Saturation saturation = probe.fluid.eos().saturation_at_T(T).value();
            const double P = saturation.P * std::exp(std::pow(draw(-1.3, 1.3), 5) + 1e-11);
            CAPTURE(equation.compound, T, P);
            const Portion phase = probe.at_pressure(T, P, Root::lowest_gibbs, draw(0, 3) * critical.rho);
            CHECK(
                (P > saturation.P ? phase.rho >= saturation.rho_liquid : phase.rho <= saturation.rho_vapour));
            CHECK(std::abs(probe.at_density(T, phase.rho).P - P) < 2e-11 * (P + phase.rho * phase.dP_drho));
        }
    }
}

TEST_CASE("PH and PS flashes return to states around the critical point") {
    for (const ReferenceEquation& equation : reference_equations()) {
        Stream probe("reference", {{equation.compound, 1}});
        const CriticalPoint critical = probe.package.model().critical_point(0);
        for (const double warmer : {-1e-2, -1e-5, 1e-7, 1e-4, 1e-2}) {
            for (const double denser : {0.7, 0.99, 1.01, 1.3}) {
                for (const Variable energy : {Variable::enthalpy, Variable::entropy}) {
                    const double T = critical.T * (1 + warmer), v = 1 / (critical.rho * denser);
                    CAPTURE(equation.compound, warmer, denser);
                    State& state = probe.flash(kelvin(T), {Variable::volume, v});
                    const Specification given{energy, measure(probe.fluid, state, energy)};
                    CHECK(probe.flash({Variable::pressure, state.P}, given).T == within(T, 1e-9));
                    CHECK(measure(probe.fluid, state, Variable::volume) == within(v, 1e-6));
                }
            }
        }
    }
}

TEST_CASE("The non-analytic terms are smooth through the critical density") {
    for (const ReferenceEquation& equation : reference_equations()) {
        if (equation.non_analytic.empty()) continue;
        Stream probe("reference", {{equation.compound, 1}});
        const double T = 1.001 * equation.T_reducing;
        const Portion at = probe.at_density(T, equation.rho_reducing);
        const Portion beside = probe.at_density(T, equation.rho_reducing * (1 + 1e-9));
        CHECK(at.cv_dep == within(beside.cv_dep, 1e-7));
        CHECK(at.dP_drho == within(beside.dP_drho, 1e-7));
        CHECK(at.dP_dT == within(beside.dP_dT, 1e-7));

        const Portion critical = probe.at_density(equation.T_reducing, equation.rho_reducing);
        CHECK(critical.P == within(probe.package.Pc[0], 1e-9));
        CHECK(std::isfinite(critical.h_dep));
        CHECK(critical.cv_dep > 100 * at.cv_dep);
    }
}

TEST_CASE("Metastable water is found on its own branch, and only as far as that goes") {
    Stream water("reference", {{"water", 1}});
    const Saturation boiling = water.fluid.eos().saturation_at_T(450).value();
    CHECK(water.at_pressure(450, 1e5, Root::liquid).rho == within(boiling.rho_liquid, 1e-3));
    CHECK(water.at_pressure(450, 1.05 * boiling.P, Root::vapour).rho ==
          within(1.055 * boiling.rho_vapour, 5e-3));
    CHECK(water.at_pressure(450, 10 * boiling.P, Root::vapour).rho > boiling.rho_liquid);
}

TEST_CASE("The reference model warns outside its range") {
    Stream ethylene("reference", {{"ethylene", 1}});
    ethylene.flash(kelvin(449), {Variable::pressure, 299e6});
    CHECK_FALSE(ethylene.warns("range"));
    ethylene.flash(kelvin(451), {Variable::pressure, 301e6});
    CHECK(ethylene.warns("ends at 450 K"));
    CHECK(ethylene.warns("ends at 300 MPa"));
    ethylene.flash(kelvin(100), {Variable::pressure, 1e5});
    CHECK(ethylene.warns("starts at 103.989 K"));
}

TEST_CASE("A fitted equation refuses what it would have to ignore, and auto passes it over") {
    using Catch::Contains;
    CHECK_THROWS_WITH(Package(input_of("reference", {{"styrene", 1}})), Contains("no equation for styrene"));
    CHECK_THROWS_WITH(Package(input_of("reference", {{"methane", 1}, {"ethane", 0}})), Contains("one pure"));
    CHECK_THROWS_WITH(Package(input_of("gerg2008", {{"methane", 1}, {"ethylene", 0}})), Contains("ethylene"));
    CHECK(Package(input_of("auto", {{"methane", 1}})).input().model == "reference");

    PackageInput customised = input_of("reference", {{"methane", 1}});
    customised.fluid.compounds[0].customised = true;
    PackageInput shifted = input_of("gerg2008", {{"methane", 1}});
    shifted.fluid.volume_shift = true;
    PackageInput with_kij = input_of("gerg2008", {{"methane", 1}, {"ethane", 0}});
    with_kij.fluid.kij = {{0, 1, 0.01}};
    for (PackageInput input : {customised, shifted, with_kij}) {
        CHECK_THROWS_AS(Package(input), PackageError);
        input.model = "auto";
        CHECK(Package(input).input().model == "pr");
    }
}

TEST_CASE("The melting lines give their check values, and a state beyond one gets a warning") {
    for (const CheckRow& row : read_checks("melting.csv")) {
        CAPTURE(row.text("fluid"));
        const MeltingLine* line = find_row(melting_lines(), row.text("fluid"));
        REQUIRE(line != nullptr);
        const std::optional<double> thawing = thawing_pressure(*line, row["T"]);
        CHECK((thawing ? thawing : freezing_pressure(*line, infinity, row["T"])).value() ==
              within(row["P"], 1e-9));

        Stream probe("reference", row.recipe());
        for (const double share : {0.99, 1.01}) {
            const Portion liquid = probe.at_pressure(row["T"], share * row["P"]);
            CHECK_FALSE(probe.package.model().review(liquid, true, probe.warnings));
            CHECK(probe.warns(thawing ? "below the range" : "is solid") == (thawing ? share < 1 : share > 1));
            probe.warnings.clear();
        }
    }
}

TEST_CASE("helium past its melting line is beyond the range") {
    Stream helium("reference", {{"helium", 1}});  // melts near 140 bar at 4.2 K
    CHECK(!helium.attempt(4.2, 120e5));
    CHECK(helium.warnings.all().empty());
    CHECK(!helium.attempt(4.2, 160e5));
    CHECK(helium.warns("is solid"));
}
