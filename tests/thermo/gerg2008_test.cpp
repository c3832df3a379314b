#include "thermo/models/multiparameter/gerg/gerg2008.hpp"
#include "tests/thermo/fixture.hpp"
#include "thermo/data/equations.hpp"

using namespace isenthalp::thermo;
using namespace isenthalp::thermo::testing;

namespace {

/// The least tangent-plane distance from `phase` that successive substitution finds, from each
/// nearly pure compound and from random mixtures. It shares nothing with the flash's own test.
double least_gerg_distance(Fluid& fluid, const Phase& phase, EvenDraws& draw) {
    const std::size_t n = fluid.size();
    double least = 0;
    Phase trial(n);
    for (std::size_t start = 0; start < 2 * n; ++start) {
        for (std::size_t i = 0; i < n; ++i)
            trial.x[i] = start < n ? (i == start ? 1 : 1e-3) : std::exp(draw(-8, 0));
        for (int step = 0; step < 12; ++step) {
            double total = 0;
            for (const double x : trial.x) total += x;
            for (double& x : trial.x) x /= total;
            if (!fluid.eos_at(phase.T).at_pressure(phase.P, Root::lowest_gibbs, 0, need_fugacities, trial))
                break;
            double distance = 0;
            for (std::size_t i = 0; i < n; ++i) {
                const double next = phase.x[i] * std::exp(phase.ln_phi[i] - trial.ln_phi[i]);
                distance += trial.x[i] * std::log(trial.x[i] / next);
                trial.x[i] = next;
            }
            least = std::min(least, distance);
        }
    }
    return least;
}

void check_gerg_equilibrium(Stream& probe, State& state, double h, EvenDraws& draw) {
    for (Portion& phase : state) probe.fluid.complete(need_everything, phase);
    double enthalpy = 0;
    for (const Portion& phase : state) enthalpy += phase.amount * probe.fluid.enthalpy(phase);
    CHECK(std::abs(enthalpy - h) < 1e-4);
    for (std::size_t i = 0; i < probe.package.size(); ++i) {
        double held = 0;
        for (const Portion& phase : state) {
            held += phase.amount * phase.x[i];
            CHECK(std::abs(std::log(phase.x[i] / state[0].x[i]) + phase.ln_phi[i] - state[0].ln_phi[i]) <
                  1e-7);
        }
        CHECK(held == within(probe.work.z[i], 1e-9));
    }
    CHECK(least_gerg_distance(probe.fluid, state[0], draw) > -1e-7);
}

}  // namespace

TEST_CASE("GERG-2008 gives the states of NIST's AGA8 program") {
    struct Row {
        Recipe x;
        double T, rho, P, Z, h, s, cv, cp, w;
    };
    // clang-format off
    const Row rows[] = {  // the first is the example published with it
        {{{"methane", 0.77824}, {"nitrogen", 0.02}, {"carbon dioxide", 0.06}, {"ethane", 0.08},
          {"propane", 0.03}, {"isobutane", 0.0015}, {"n-butane", 0.003}, {"isopentane", 0.0005},
          {"n-pentane", 0.00165}, {"n-hexane", 0.00215}, {"n-heptane", 0.00088}, {"n-octane", 0.00024},
          {"n-nonane", 0.00015}, {"n-decane", 9e-05}, {"hydrogen", 0.004}, {"oxygen", 0.005},
          {"carbon monoxide", 0.002}, {"water", 0.0001}, {"hydrogen sulfide", 0.0025}, {"helium", 0.007},
          {"argon", 0.001}},
         400, 12798.28626082062, 50000000, 1.174690666383717, 1160.280160510973, -38.57590392409089,
         39.02948218156372, 58.45522051000366, 714.4248840596024},
        {{{"methane", 0.9}, {"nitrogen", 0.01}, {"ethane", 0.06}, {"propane", 0.02}, {"isobutane", 0.005},
          {"n-butane", 0.005}},
         115, 25500, 4657598.895782, 0.1910246397089, -15523.40670592, -106.1812153136, 34.64331893684,
         56.64033473154, 1403.722689347},
        {{{"methane", 0.8}, {"hydrogen", 0.2}},
         280, 3500, 7475306.455838, 0.9174200996103, -1506.681195052, -36.16192644578, 26.3529145789,
         40.45574216058, 481.2668459355},
        {{{"nitrogen", 0.04}, {"carbon dioxide", 0.95}, {"argon", 0.01}},
         290, 19000, 11439384.50814, 0.2496987590867, -11038.51881903, -68.37283034513, 40.48096750219,
         114.3016450183, 451.0186475487},
        {{{"propane", 0.6}, {"isobutane", 0.15}, {"n-butane", 0.25}},
         300, 10650, 3032792.589446, 0.1141661018783, -17915.94196365, -66.52637567155, 84.44739920699,
         126.5119971938, 815.0787285209},
    };
    // clang-format on
    for (const Row& row : rows) {
        CAPTURE(row.T);
        Stream probe("gerg2008", row.x);
        const Portion phase = probe.at_density(row.T, row.rho);
        CHECK(phase.P == within(row.P, 1e-10));
        CHECK(phase.Z == within(row.Z, 1e-10));
        CHECK(probe.fluid.cv(phase) == within(row.cv, 1e-11));
        CHECK(probe.fluid.cp(phase) == within(row.cp, 1e-11));
        CHECK(probe.sound_speed(phase) == within(row.w, 1e-11));
        // The program's constants put its zero of h and s at ours only to this many digits.
        CHECK(std::abs(probe.fluid.enthalpy(phase) - row.h) < 1e-4);
        CHECK(std::abs(probe.fluid.entropy(phase) - row.s) < 1e-6);
        CHECK(probe.at_pressure(row.T, row.P).rho == within(row.rho, 1e-11));
    }
}

TEST_CASE("GERG-2008 does not depend on the order of the compounds, or on absent ones") {
    Stream plain("gerg2008", {{"methane", 0.6}, {"carbon dioxide", 0.3}, {"n-butane", 0.1}});
    Stream padded(
        "gerg2008",
        {{"n-butane", 0.1}, {"nitrogen", 0}, {"carbon dioxide", 0.3}, {"ethane", 0}, {"methane", 0.6}});
    Stream traces("gerg2008", {{"n-butane", 0.1},
                               {"nitrogen", 1e-12},
                               {"carbon dioxide", 0.3},
                               {"ethane", 1e-12},
                               {"methane", 0.6}});
    const Portion a = plain.at_density(300, 9000), b = padded.at_density(300, 9000),
                  c = traces.at_density(300, 9000);
    CHECK(b.P == within(a.P, 1e-13));
    for (std::size_t i = 0; i < 3; ++i) {
        CHECK(b.ln_phi[4 - 2 * i] == within(a.ln_phi[i], 1e-12));
        CHECK(b.ln_phi_n[4 - 2 * i][0] == within(a.ln_phi_n[i][2], 1e-11));
    }
    CHECK(b.ln_phi[1] == within(c.ln_phi[1], 1e-9));
    CHECK(b.ln_phi_n[1][3] == within(c.ln_phi_n[1][3], 1e-9));
}

TEST_CASE("Each GERG-2008 component has its critical point where its isotherm is flat") {
    for (const gerg::Component& component : gerg::components()) {
        CAPTURE(component.compound);
        Stream probe("gerg2008", {{component.compound, 1}});
        const CriticalPoint critical = probe.package.model().critical_point(0);
        const auto slope = [&](double scale) {
            return probe.at_density(critical.T, scale * critical.rho).dP_drho / (gerg::R * critical.T);
        };
        CHECK(std::abs(slope(1)) < 1e-13);
        CHECK(slope(0.9999) > 0);
        CHECK(slope(1.0001) > 0);
        CHECK(critical.T == within(component.Tc, 0.003));
    }
}

// Between its spinodals an isotherm swings through any pressure, and the Gibbs energy there is absurdly low.
TEST_CASE("GERG-2008 takes no root on the false branch, even from a start on it") {
    EvenDraws draw;
    const auto all = gerg::components();
    for (int i = 0; i < 60; ++i) {
        const gerg::Component& a = all[i % all.size()];
        const gerg::Component& b = all[(i + 1 + i / 7) % all.size()];
        const double x = draw(0, 1);
        Stream probe("gerg2008", {{a.compound, x}, {b.compound, 1 - x}});
        const double critical = 1 / (x / a.rhoc + (1 - x) / b.rhoc);
        const double T = draw(0.5, 1) * (x * a.Tc + (1 - x) * b.Tc);
        const double P = std::exp(draw(-4, 0)) * critical * gerg::R * T;
        for (const Root root : {Root::vapour, Root::liquid, Root::lowest_gibbs}) {
            CAPTURE(a.compound, b.compound, x, T, P);
            const double rho = probe.at_pressure(T, P, root, draw(0.8, 1.2) * critical).rho;
            bool from_vapour = true, from_liquid = true;
            for (int step = 0; step < 20; ++step) {
                from_vapour = from_vapour && probe.at_density(T, rho * (1 - step / 20.0)).dP_drho > 0;
                from_liquid = from_liquid && probe.at_density(T, rho + critical * step / 20.0).dP_drho > 0;
            }
            CHECK((from_vapour || from_liquid));
        }
    }
}

TEST_CASE("Throttles into two phases under GERG-2008 are balanced and stable") {
    struct Feed {
        Recipe z;
        double T_low, T_high, least_P;
    };
    const Feed streams[] = {
        {{{"nitrogen", 0.02},
          {"carbon dioxide", 0.02},
          {"methane", 0.88},
          {"ethane", 0.05},
          {"propane", 0.03}},
         180,
         260,
         2e5},
        {{{"methane", 0.81},
          {"ethane", 0.06},
          {"propane", 0.03},
          {"n-pentane", 0.05},
          {"n-heptane", 0.03},
          {"n-decane", 0.02}},
         260,
         420,
         5e5},
        {{{"carbon dioxide", 0.96}, {"nitrogen", 0.02}, {"argon", 0.01}, {"methane", 0.01}}, 250, 320, 10e5},
        {{{"ethane", 0.01}, {"propane", 0.6}, {"n-butane", 0.39}}, 290, 390, 1e5},
        {{{"hydrogen", 0.2}, {"methane", 0.7}, {"propane", 0.07}, {"n-hexane", 0.03}}, 230, 310, 5e5},
        {{{"methane", 0.88},
          {"carbon dioxide", 0.04},
          {"propane", 0.05},
          {"n-hexane", 0.02},
          {"water", 0.01}},
         320,
         360,
         30e5},
    };
    EvenDraws draw;
    for (const Feed& stream : streams) {
        Stream probe("gerg2008", stream.z);
        int split = 0;
        for (int i = 0; i < 30; ++i) {
            const double T = draw(stream.T_low, stream.T_high), P = draw(50e5, 150e5);
            const double P_out = stream.least_P * std::pow(0.9 * P / stream.least_P, draw(0, 1));
            CAPTURE(stream.z[0].first, T, P, P_out);
            State& inlet = probe.flash(kelvin(T), {Variable::pressure, P});
            const double h = measure(probe.fluid, inlet, Variable::enthalpy);
            const double s = measure(probe.fluid, inlet, Variable::entropy);
            State& outlet = probe.flash({Variable::pressure, P_out}, {Variable::enthalpy, h});
            CHECK(measure(probe.fluid, outlet, Variable::entropy) > s);
            check_gerg_equilibrium(probe, outlet, h, draw);
            split += outlet.size() > 1 ? 1 : 0;
        }
        CHECK(split >= 10);
    }
}

TEST_CASE("GERG-2008's water joins its supercooled continuation smoothly, and stays a liquid") {
    Stream water("gerg2008", {{"water", 1}});
    const double T = 647.096 / gerg_supercooled_tau;
    const Portion above = water.at_pressure(T + 1e-7, 1e5), below = water.at_pressure(T - 1e-7, 1e5);
    CHECK(below.rho == within(above.rho, 1e-9));
    CHECK(below.h_dep == within(above.h_dep, 1e-9));
    CHECK(water.fluid.cp(below) == within(water.fluid.cp(above), 0.01));
    for (int cold = 260; cold >= 60; cold -= 10)
        CHECK(water.at_pressure(cold, 1e5).rho == within(above.rho, 0.3));

    // Joule-Thomson cooling takes a wet gas far below 230 K, and a flash must find its way back.
    Stream wet("gerg2008", {{"methane", 0.98}, {"water", 0.02}});
    for (const double T_wet : {180, 200, 220, 240, 260}) {
        REQUIRE(wet.flash(kelvin(T_wet), bar(12)).size() == 2);
        CHECK(wet.flash(bar(12), wet.own(Variable::enthalpy)).T == within(T_wet, 1e-8));
    }
}

TEST_CASE("GERG-2008 warns outside its range and where it is known to fail") {
    Stream wet("gerg2008", {{"methane", 0.9999}, {"water", 0.0001}});
    wet.flash(kelvin(690), {Variable::pressure, 69e6});
    CHECK(wet.warnings.all().empty());
    wet.flash(kelvin(710), {Variable::pressure, 71e6});
    CHECK(wet.warns("ends at 700 K"));
    CHECK(wet.warns("ends at 70 MPa"));
    wet.flash(kelvin(200), {Variable::pressure, 1e6});
    CHECK(wet.warns("is an extrapolation"));

    Stream oil("gerg2008", {{"n-nonane", 0.7}, {"water", 0.3}});
    oil.flash(kelvin(280), bar(10));
    CHECK(oil.warns("far too freely"));

    Stream solution("gerg2008", {{"hydrogen", 0.2}, {"n-octane", 0.8}});
    solution.flash(kelvin(320), {Variable::pressure, 2e6});
    CHECK(solution.warns("hydrogen dissolved in n-octane"));
}

TEST_CASE("GERG-2008 warns of a liquid that is colder than any it was fitted to") {
    Stream stream("gerg2008", {{"methane", 0.01}, {"n-decane", 0.99}});
    stream.flash(kelvin(260), bar(50));
    CHECK_FALSE(stream.warns(Warning::Kind::range));
    stream.flash(kelvin(120), bar(50));
    CHECK(stream.warns(Warning::Kind::range));
}
