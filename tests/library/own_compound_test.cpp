// A compound that a file defines in full stays the file's own, however the catalogue grows.
#include <fmt/core.h>

#include "tests/library/harness.hpp"

namespace {

/// As release 1.0.0 saved it. The constants are those of no real compound.
std::string saved_package(const std::string& model, const std::string& name) {
    return fmt::format(R"xml(<package version="1" model="{}">
  <compound name="methane"/>
  <compound name="n-hexane"/>
  <compound name="{}" M="100 g/mol" Tc="540 K" Pc="30 bar" omega="0.3">
    <cp unit="J/(mol*K)" a="50" b="0.4"/>
  </compound>
</package>
)xml",
                       model, name);
}

std::vector<double> answers_of(const ish::Package& package) {
    ish::Material material(package);
    const std::vector<double> z{0.3, 0.2, 0.5};
    material.flash(ish::flash_spec(ISH_TEMPERATURE, 250, ISH_PRESSURE, 30e5), z);
    return {material.get(ISH_DENSITY), material.get(ISH_ENTHALPY),
            material.get(ISH_VISCOSITY, ISH_PHASE_LIQUID),
            material.get(ISH_THERMAL_CONDUCTIVITY, ISH_PHASE_LIQUID)};
}

}  // namespace

TEST_CASE("a file's own compound takes nothing from a built-in one of the same name") {
    const ish::Context context(harness::api());
    const std::string model = GENERATE("pr", "srk", "lee-kesler");
    const std::string name =
        GENERATE("acetone", "MEG", "n-hexadecane", "R22", "67-64-1", "C6", "C7", "C7+", "C6+", "air");
    INFO(model << ", " << name);
    const ish::Package package = ish::Package::load(context, saved_package(model, name));
    CHECK(package.save() == saved_package(model, name));
    CHECK(package.compound_text(2) == name);
    CHECK(package.find_compound(name) == 2);
    CHECK(package.compound_text(2, ISH_TEXT_CAS).empty());
    CHECK_FALSE(package.constant(2, ISH_CONSTANT_NORMAL_BOILING_POINT));
    CHECK(answers_of(package) == answers_of(ish::Package::load(context, saved_package(model, "unheard of"))));
}

TEST_CASE("some constants override a built-in compound, and leave it the rest") {
    const ish::Context context(harness::api());
    const ish::Package package =
        ish::Package::load(context, R"(<package><compound name="propanone" omega="0.31"/></package>)");
    CHECK(package.compound_text(0) == "acetone");
    CHECK(package.constant(0, ISH_CONSTANT_CRITICAL_TEMPERATURE).value() == 508.1);
    // Under a name of release 1.0.0 even a complete definition does, as it did then.
    const ish::Package old = ish::Package::load(context, saved_package("pr", "nC7"));
    CHECK(old.compound_text(2) == "n-heptane");
}
