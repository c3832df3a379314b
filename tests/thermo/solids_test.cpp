// Dry ice, and the warnings of solids that are not modelled.
#include "tests/thermo/fixture.hpp"

using namespace isenthalp::thermo;
using namespace isenthalp::thermo::testing;

TEST_CASE("vented carbon dioxide is vapour and dry ice") {
    Stream vent("reference", {{"carbon dioxide", 1}});
    const State& outlet = vent.throttle(313.15, 200, 1.01325);
    CHECK(outlet.labels() == (bit(Label::vapour) | bit(Label::solid)));
    CHECK(outlet.T == within(194.6855, 0, 1e-3));  // Span and Wagner 1996: the normal sublimation point
    CHECK(vent.get(Property::solid_fraction) == within(0.253, 0, 1e-3));
    // Giauque and Egan, J. Chem. Phys. 5 (1937), measured 6030 cal/mol for the sublimation.
    const auto of = [&](Property property, Label label) {
        return vent.values({property, Derivative::none, label})[0];
    };
    CHECK(of(Property::enthalpy, Label::vapour) - of(Property::enthalpy, Label::solid) ==
          within(25230, 0.002));
    CHECK(of(Property::gibbs_energy, Label::vapour) ==
          within(of(Property::gibbs_energy, Label::solid), 1e-9));

    const Specification h = vent.own(Variable::enthalpy);
    CHECK_THAT(vent.attempt({bar(1.01325), h, {.allowed = fluid_labels}}).value().notice.text(),
               Catch::Contains("dry ice"));
}

TEST_CASE("every specification finds dry ice, under any model that condenses") {
    Stream vent(GENERATE("reference", "pr", "gerg2008"), {{"carbon dioxide", 1}});
    CHECK(vent.flash(kelvin(180), bar(1)).labels() == bit(Label::solid));
    CHECK(vent.flash(bar(1), vent.own(Variable::entropy)).T == within(180, 1e-9));
    CHECK(vent.flash(bar(1.01325), vapour_fraction(0.4)).T == within(194.6855, 0, 1e-3));
    vent.flash(vent.own(Variable::internal_energy), vent.own(Variable::volume));
    CHECK(vent.get(Property::solid_fraction) == within(0.6, 1e-7));
    CHECK(vent.flash(kelvin(194.6855), vapour_fraction(1)).P == within(101325, 1e-4));
}

TEST_CASE("a compound that may freeze is named") {
    // Davis, Rodewald and Kurata, AIChE J. 8 (1962): liquid methane at 150 K dissolves about 0.8 % CO2.
    Stream lng("pr", {{"methane", 0.98}, {"carbon dioxide", 0.02}});
    lng.flash(kelvin(150), bar(20));
    REQUIRE(lng.warns(Warning::Kind::freezing));
    CHECK_THAT(lng.warnings.all()[0].notice.text(), Catch::StartsWith("carbon dioxide may freeze"));
    lng.z = {0.99995, 0.00005};
    lng.flash(kelvin(150), bar(20));
    CHECK_FALSE(lng.warns(Warning::Kind::freezing));

    Stream water("reference", {{"water", 1}});
    water.flash(kelvin(268), bar(1));
    CHECK(water.warns(Warning::Kind::freezing));
}

TEST_CASE("a package's list has a solid phase only where a flash can return one") {
    const Recipe recipe{{"methane", 0.5}, {"carbon dioxide", 0.3}, {"water", 0.2}};
    const Stream stream("pr", recipe);
    CHECK(stream.work.solids.has_phase());
    CHECK(stream.work.solids.phase_of(0) == nullptr);
    CHECK(stream.work.solids.phase_of(1)->name() == std::string("dry ice"));
    CHECK_FALSE(Stream("ideal", recipe).work.solids.has_phase());
    CHECK_FALSE(Stream("pr", {{"water", 1}}).work.solids.has_phase());
}

TEST_CASE("carbon dioxide that is held to one fluid phase is warned of the solid that it cannot have") {
    Stream vent("pr", {{"carbon dioxide", 1}});
    vent.flash(kelvin(180), bar(1));
    CHECK_FALSE(vent.warns(Warning::Kind::freezing));
    vent.flash({kelvin(180), bar(1), {.max_phases = 1}});
    CHECK(vent.warns("carbon dioxide may freeze"));
}

TEST_CASE("wet gas below its hydrate temperature gets a warning") {
    // Methane hydrate is stable below about 286 K at 100 bar (Sloan and Koh 2008).
    Stream gas("pr", {{"methane", 0.99}, {"water", 0.01}});
    gas.flash(kelvin(284), bar(100));
    CHECK(gas.warns(Warning::Kind::hydrate));
    gas.flash(kelvin(300), bar(100));
    CHECK_FALSE(gas.warns(Warning::Kind::hydrate));
    gas.z = {1 - 1e-7, 1e-7};
    gas.flash(kelvin(284), bar(100));
    CHECK_FALSE(gas.warns(Warning::Kind::hydrate));
}

TEST_CASE("dry ice gains enthalpy and entropy right up to its triple point") {
    Stream ice(GENERATE("reference", "pr", "vdw"), {{"carbon dioxide", 1}});
    double h = -infinity;
    double s = -infinity;
    for (const double below : {3.0, 1.001, 0.999, 0.1, 1e-2, 1e-3, 1e-4, 1e-6, 1e-8}) {
        REQUIRE(ice.flash(kelvin(216.592 - below), bar(6)).labels() == bit(Label::solid));
        CHECK(std::exchange(h, ice.own(Variable::enthalpy).value) < ice.own(Variable::enthalpy).value);
        CHECK(std::exchange(s, ice.own(Variable::entropy).value) < ice.own(Variable::entropy).value);
    }
}
