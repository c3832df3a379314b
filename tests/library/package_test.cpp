#include <array>

#include "tests/library/harness.hpp"

namespace {

double density_of(const ish::Package& package, const std::vector<double>& z) {
    ish::Material material(package);
    material.flash(ish::flash_spec(ISH_TEMPERATURE, 300, ISH_PRESSURE, 60e5), z);
    return material.get(ISH_DENSITY);
}

}  // namespace

TEST_CASE("a compound of the user's own behaves as the built-in one with its constants") {
    const ish::Context context(harness::api());
    const ish::Package own = ish::Package::load(context, R"xml(<package>
        <compound name="noble &amp; &quot;inert&quot;" M="39.948 g/mol" Tc="150.687 K" Pc="48.63 bar" omega="-0.0022">
          <cp unit="kJ/(kg*K)" a="0.52033"/>
        </compound></package>)xml");
    CHECK(own.text() == "pr");
    CHECK(density_of(own, {1}) ==
          Approx(density_of(ish::Package::create(context, {"argon"}, "pr"), {1})).epsilon(1e-12));
    double cp = 0;
    context.call(&ish::Api::compound_ideal_gas, own.handle(), 0, 500.0, &cp, nullptr, nullptr);
    CHECK(cp == Approx(2.5 * 8.314462618).epsilon(1e-5));
    CHECK_FALSE(own.constant(0, ISH_CONSTANT_NORMAL_BOILING_POINT));
    CHECK(ish::Package::load(context, own.save()).compound_text(0) == "noble & \"inert\"");
}

TEST_CASE("a saved package is the same package, with its model decided") {
    const ish::Context context(harness::api());
    const ish::Package package =
        ish::Package::load(context, R"(<package defaultKij="zero" volumeShift="peneloux">
        <kij a="C2H4" b="methane" value="0.02"/>
        <compound name="ethylene" Tc="508.28 R" Pc="729.8 psia" idealGas="api"/>
        <compound name="methane"/></package>)");
    CHECK(package.constant(0, ISH_CONSTANT_CRITICAL_TEMPERATURE).value() ==
          Approx(508.28 / 1.8).epsilon(1e-14));
    CHECK_THAT(package.save(), Catch::StartsWith(R"(<package version="1" model="pr")"));
    const ish::Package again = ish::Package::load(context, package.save());
    CHECK(again.save() == package.save());
    CHECK(density_of(again, {0.6, 0.4}) == density_of(package, {0.6, 0.4}));
    CHECK(ish::Package::load(context, package.save(), "SRK").text() == "srk");
    CHECK_THAT(package.text(ISH_TEXT_SOURCE),
               Catch::Contains("= 0.02: the package file") && Catch::Contains("Tc from the package file"));
}

TEST_CASE("BWR constants may come in English units") {
    // Salzarulo 1955 prints the built-in set for nitric oxide so.
    const ish::Context context(harness::api());
    const ish::Package own =
        ish::Package::load(context, R"(<package model="bwr"><compound name="nitric oxide">
        <bwr units="psia-ft3-lbmol-R" R="10.73147" A0="1630.78" B0="0.156389" C0="335286000" a="14188.61" b="2.21283"
             c="915645000" alpha="0.0512202" gamma="0.5"/></compound></package>)");
    CHECK(density_of(own, {1}) ==
          Approx(density_of(ish::Package::create(context, {"nitric oxide"}, "bwr"), {1})).epsilon(1e-5));
}

TEST_CASE("a mistake in a package is named with its line") {
    const auto [line, cause] = GENERATE(table<std::string, std::string>({
        {R"(<compound name="ethlyene" Tc="282 K"/>)", "did you mean 'ethylene'"},
        {R"(<compound name="CH4"/>)", "listed twice"},
        {R"(<compound name="ethane" Tc="305"/>)", "unit"},
        {R"(<compound name="ethane" Pc="48.7 Pa"/>)", "critical pressure must be"},
        {R"(<compound name="ethane" omgea="0.1"/>)", "did you mean 'omega'"},
        {R"(<compound name="neon" idealGas="api"/>)", "no API polynomial"},
        {R"(<compound name="ethane" volumeShift="2 cm3/mol"/>)", "peneloux"},
        {R"xml(<compound name="ethane"><cp unit="J/(kg*K)" a="1.7"/></compound>)xml", "check the unit"},
        {R"(<kij a="methane" b="ethane" value="0.1"/>)", "not in the package"},
        {R"(<kij a="methane" b="C1" value="0.1"/>)", "same compound"},
    }));
    const ish::Context context(harness::api());
    const std::string document =
        std::string("<package>\n<compound name=\"methane\"/>\n").append(line).append("</package>");
    CHECK_THAT(harness::error_of([&] { ish::Package::load(context, document); }).what(),
               Catch::StartsWith("line 3") && Catch::Contains(cause));
}

TEST_CASE("a model refuses constants that it would have to ignore") {
    const ish::Context context(harness::api());
    const auto load = [&] {
        ish::Package::load(context,
                           R"(<package model="reference"><compound name="water" Tc="600 K"/></package>)");
    };
    CHECK(harness::error_of(load).status() == ISH_UNSUPPORTED);
}
