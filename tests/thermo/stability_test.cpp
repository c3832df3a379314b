// States whose extra phase is easy to miss. The soak's independent search is the witness of each.
#include "tests/thermo/fixture.hpp"

using namespace isenthalp::thermo;
using namespace isenthalp::thermo::testing;

TEST_CASE("phases that are easy to miss are found") {
    struct Hidden {
        std::string why, model;
        Recipe recipe;
        double T, P;
        std::size_t phases;
    };
    const Hidden hidden = GENERATE(values<Hidden>({
        {"a heavy compound far below its critical point",
         "pr",
         {{"oxygen", 0.977118}, {"n-octane", 0.022882}},
         131.94,
         22.745,
         2},
        {"a cold trace whose model has a low vapour pressure",
         "rk",
         {{"nitrogen", 0.99992}, {"isobutene", 0.00008}},
         53.26,
         0.1,
         2},
        {"a trace that is a phase by itself",
         "pr78",
         {{"water", 0.9999999996082406}, {"isopentane", 3.917594e-10}},
         360.669157,
         6.0594174,
         2},
        {"a vapour beside a nearly pure critical point",
         "vdw",
         {{"n-hexane", 0.9694503010},
          {"parahydrogen", 0.0105825423},
          {"ethanol", 0.0026682770},
          {"benzene", 0.0172988797}},
         507.5792246,
         31.76917286,
         2},
        {"a liquid beside a dense, nearly critical fluid",
         "pr",
         {{"oxygen", 0.9903001}, {"carbonyl sulfide", 0.0096999}},
         160.601419,
         58.612975,
         2},
        {"a hollow that the pure heavy liquid leaps over",
         "gerg2008",
         {{"n-pentane", 0.8605}, {"n-nonane", 0.097}, {"ethane", 0.0304}, {"helium", 0.0121}},
         490,
         29.7,
         2},
        {"a liquid between the vapour and another",
         "gerg2008",
         {{"helium", 0.0809},
          {"n-pentane", 0.1187},
          {"ethane", 0.4049},
          {"carbon monoxide", 0.0243},
          {"argon", 0.3712}},
         215.8,
         254.2,
         3},
        {"two gases that do not mix",
         "gerg2008",
         {{"helium", 0.47524}, {"n-pentane", 0.52476}},
         610.8,
         219.075,
         2},
        {"helium parting from a hot, heavy gas",
         "lee-kesler",
         {{"hydrogen", 0.061058}, {"helium", 0.157087}, {"n-nonane", 0.781855}},
         796.92,
         119.39,
         2},
        {"a cold trace whose model has hardly any vapour pressure",
         "bwr",
         {{"methane", 0.99999999995}, {"n-butane", 5e-11}},
         131.786,
         2.788,
         2},
        {"two liquids of nearly one density",
         "pr",
         {{"nitrogen", 0.29079312},
          {"carbon dioxide", 0.6078979},
          {"ethane", 0.00844214},
          {"propane", 0.04668687},
          {"n-butane", 0.00612683},
          {"hydrogen sulfide", 0.04005313}},
         165.83,
         268.79,
         2},
        {"a light liquid, between the feed and its ideal liquid",
         "pr",
         {{"hydrogen sulfide", 0.943787},
          {"isobutane", 0.004321},
          {"isopentane", 0.000713},
          {"n-octane", 0.003871},
          {"oxygen", 0.014321},
          {"nitrogen", 0.006146},
          {"water", 0.010116},
          {"argon", 0.003515},
          {"n-decane", 0.001899},
          {"n-nonane", 0.002199},
          {"helium", 0.001071},
          {"n-hexane", 0.008041}},
         371.5678,
         70.652,
         2},
    }));
    INFO(hidden.why);
    Stream stream(hidden.model, hidden.recipe);
    CHECK(stream.flash(kelvin(hidden.T), bar(hidden.P)).size() == hidden.phases);
}

TEST_CASE("a vapour fraction is met in the sliver beside a cricondenbar") {
    Stream stream("pr", {{"propane", 0.6181937}, {"isobutane", 0.3818063}});
    const double T = stream.flash(bar(41.15486), vapour_fraction(0.118)).T;
    stream.flash(kelvin(T), bar(41.15486));
    CHECK(stream.get(Property::vapour_fraction) == within(0.118, 1e-5));
}

TEST_CASE("an enthalpy is met at the foot of the cliff where a pure fluid condenses") {
    Stream octane("api-srk", {{"n-octane", 1}});
    const double P = 1.0001 * octane.flash(kelvin(434), vapour_fraction(0)).P;
    octane.flash(kelvin(434), {Variable::pressure, P});
    CHECK(octane.flash({kelvin(434), octane.own(Variable::enthalpy), {}, Solution::retrograde}).P ==
          within(P, 1e-8));
}

TEST_CASE("water has one density at two temperatures") {
    Stream water("reference", {{"water", 1}});
    water.flash(kelvin(280), bar(1));
    const Specification v = water.own(Variable::volume);
    CHECK(water.flash(bar(1), v).T == within(280, 1e-8));
    // Its density is greatest at 277.13 K, and nearly symmetric about that.
    CHECK(water.flash({bar(1), v, {}, Solution::retrograde}).T == within(274.3, 0, 0.1));
}
