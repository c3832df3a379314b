// The datums by name, and the warning that a value was meant on another one.
#include "tests/library/fluid_words.hpp"

using Catch::Contains;
using harness::ReadFluid;

namespace {

std::string datum_doubt(const ReadFluid& fluid, double pressure, std::int32_t property, double per_kilogram) {
    const ish::Context& context = fluid.package.context();
    const ish_flash_spec spec =
        ish::flash_spec(ISH_PRESSURE, pressure, property, per_kilogram * fluid.molar_mass());
    context.call(&ish::Api::datum_check, fluid.package.handle(), &spec, fluid.fractions.data(),
                 static_cast<std::int32_t>(fluid.fractions.size()));
    const std::vector<ish::Warning> warnings = context.warnings();
    return !warnings.empty() && warnings.front().kind == ISH_WARN_DATUM ? warnings.front().text : "";
}

}  // namespace

TEST_CASE("a mixture has a table's datum on its own saturated liquid, also once it is saved") {
    const ReadFluid fluid(GENERATE("R410A", "propane=60 wt%,n-butane=39 wt%,methane=1 wt%"), 0, "IIR");
    CHECK(fluid.package.text(ISH_TEXT_DATUM) == "iir");
    CHECK_THAT(fluid.package.text(ISH_TEXT_DATUM_DESCRIPTION), Contains("of the mixture"));
    for (const ish::Package& package :
         {fluid.package, ish::Package::load(fluid.package.context(), fluid.package.save())}) {
        ish::Material liquid(package);
        liquid.flash(ish::flash_spec(ISH_TEMPERATURE, 273.15, ISH_VAPOR_FRACTION, 0), fluid.fractions);
        CHECK(liquid.get(ISH_ENTHALPY) / fluid.molar_mass() == Approx(200e3).epsilon(1e-6));
        CHECK(liquid.get(ISH_ENTROPY) / fluid.molar_mass() == Approx(1e3).epsilon(1e-6));
    }
}

TEST_CASE("a datum that is asked for overrides the file's") {
    const ish::Context context(harness::api());
    const std::string file = R"(<package datum="nbp" datumFluid="R410A"><compound name="R410A"/></package>)";
    const ish::Package plain = ish::Package::build(context, {}, "", "ideal gas", file);
    CHECK(ish::Package::load(context, plain.save()).text(ISH_TEXT_DATUM) == "ideal-gas");
    CHECK_THAT(harness::error_of([&] { ish::Package::build(context, {}, "", "irr", file); }).what(),
               Contains("one of"));
    CHECK_THAT(harness::error_of([] { ReadFluid("methane", 0, "iir"); }).what(), Contains("critical"));
}

TEST_CASE("a value from tables is doubted, and one of our own is not") {
    // The values are CoolProp's, on the datum that its tables use.
    CHECK_THAT(datum_doubt(ReadFluid("CO2"), 60e5, ISH_ENTHALPY, 214.5118e3),
               Contains("iir gives liquid at 280 K"));
    CHECK_THAT(datum_doubt(ReadFluid("water"), 34e5, ISH_ENTHALPY, 354.45e3),
               Contains("steam-table gives liquid at 357.2 K"));
    CHECK_THAT(datum_doubt(ReadFluid("R134a"), 10e5, ISH_ENTHALPY, 250e3), Contains("iir"));
    CHECK_THAT(datum_doubt(ReadFluid("R134a"), 10e5, ISH_ENTROPY, 1.75e3), Contains("iir"));
    CHECK_THAT(datum_doubt(ReadFluid("R410A"), 23e5, ISH_ENTHALPY, 250e3), Contains("iir"));
    CHECK_THAT(datum_doubt(ReadFluid("methane"), 50e5, ISH_ENTHALPY, 850e3), Contains("nbp"));
    CHECK_THAT(datum_doubt(ReadFluid("methane"), 50e5, ISH_ENTHALPY, -4700e3), Contains("formation"));

    CHECK(datum_doubt(ReadFluid("CO2", 0, "ideal-gas"), 60e5, ISH_ENTHALPY, 214.5118e3).empty());
    for (const char* name : {"CO2", "R134a", "R410A", "methane", "propane", "ammonia", "air", "water"}) {
        const ReadFluid fluid(name);
        ish::Material state(fluid.package);
        for (const double temperature : {280.0, 320.0, 360.0}) {
            state.flash(ish::flash_spec(ISH_TEMPERATURE, temperature, ISH_PRESSURE, 10e5), fluid.fractions);
            for (const std::int32_t property : {ISH_ENTHALPY, ISH_ENTROPY})
                CHECK(datum_doubt(fluid, 10e5, property, state.get(property) / fluid.molar_mass()).empty());
        }
    }
}
