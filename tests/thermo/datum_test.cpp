#include "thermo/properties/datum.hpp"

#include "tests/thermo/fixture.hpp"

using namespace isenthalp::thermo;
using namespace isenthalp::thermo::testing;

namespace {

PackageInput on_datum(Datum datum, const std::string& model, const Recipe& recipe, bool as_mixture = false) {
    PackageInput input = input_of(model, recipe);
    input.datum = datum;
    if (as_mixture) input.datum_fractions = fractions_of(recipe);
    return make_package(input).input();
}

/// h in kJ/kg and s in kJ/(kg K).
std::pair<double, double> table_entry(Stream& stream, Specification first, Specification second) {
    stream.flash(first, second);
    const double grams = 1e3 * stream.molar_mass();
    return {stream.get(Property::enthalpy) / grams, stream.get(Property::entropy) / grams};
}

}  // namespace

TEST_CASE("the datums of refrigerant tables give those tables") {
    // R134a's saturated vapour: Tillner-Roth and Baehr 1994 at 0 C, and ASHRAE's tables at -40 C.
    Stream iir(on_datum(Datum::iir, "reference", {{"r134a", 1}}));
    const auto [h, s] = table_entry(iir, kelvin(273.15), vapour_fraction(1));
    CHECK(h == within(398.60, 0, 0.01));
    CHECK(s == within(1.7271, 0, 1e-4));
    Stream ashrae(on_datum(Datum::ashrae, "reference", {{"r134a", 1}}));
    CHECK(table_entry(ashrae, kelvin(233.15), vapour_fraction(1)).first == within(225.86, 0, 0.01));
    // CoolProp.
    Stream nbp(on_datum(Datum::nbp, "reference", {{"methane", 1}}));
    CHECK(table_entry(nbp, kelvin(105), bar(2)).first == within(-22.9053, 0, 1e-3));
}

TEST_CASE("a mixture's datum is its bubble point, or else each compound's own") {
    const Recipe lpg{{"ethane", 0.1}, {"propane", 0.6}, {"n-butane", 0.3}};
    const std::string model = GENERATE("pr", "gerg2008");
    Stream whole(on_datum(Datum::iir, model, lpg, true), fractions_of(lpg));
    Stream propane(on_datum(Datum::iir, model, lpg), {0, 1, 0});
    for (Stream* stream : {&whole, &propane}) {
        const auto [h, s] = table_entry(*stream, kelvin(273.15), vapour_fraction(0));
        CHECK(h == within(200, 1e-8));
        CHECK(s == within(1, 1e-8));
    }
    CHECK(whole.throttle(300, 20, 2).T == within(Stream(model, lpg).throttle(300, 20, 2).T, 1e-8));
}

TEST_CASE("a datum whose liquid does not exist is refused, with the cause") {
    using Catch::Contains;
    CHECK_THROWS_WITH(on_datum(Datum::iir, "auto", {{"methane", 1}}),
                      Contains("at 0 C, which methane does not have: its critical point is at 190.56 K"));
    CHECK_THROWS_WITH(on_datum(Datum::nbp, "auto", {{"CO2", 1}}), Contains("triple point is at 5.18 bar"));
    CHECK_THROWS_WITH(on_datum(Datum::ashrae, "auto", {{"water", 1}}), Contains("freezes at 273.16 K"));
    CHECK_THROWS_WITH(on_datum(Datum::iir, "pr", {{"methane", 0.95}, {"ethane", 0.05}}, true),
                      Contains("this mixture does not have"));
    CHECK_THROWS_WITH(on_datum(Datum::nbp, "ideal", {{"propane", 1}}), Contains("NBP"));
    CHECK_NOTHROW(on_datum(Datum::iir, "pr", {{"methane", 0.05}, {"propane", 0.95}}, true));
    CHECK_NOTHROW(on_datum(Datum::iir, "auto", {{"water", 1}}));
    CHECK_THROWS_AS(Package({builtin_input({"propane"}), "pr", Datum::iir}), PackageError);
}
