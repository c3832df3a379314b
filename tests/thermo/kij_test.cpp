#include "thermo/compounds/kij.hpp"

#include "tests/thermo/fixture.hpp"
#include "thermo/compounds/petroleum.hpp"

using namespace isenthalp::thermo;
using namespace isenthalp::thermo::testing;

namespace {

std::optional<double> group_kij(const char* a, const char* b, double T, KijSet set = KijSet::peng_robinson) {
    return eppr78_kij(set, *find_compound(a), *find_compound(b), T);
}

}  // namespace

TEST_CASE("E-PPR78 gives the values of a separate program") {
    CHECK(group_kij("methane", "CO2", 250).value() == within(0.105717, 0, 2e-6));
    CHECK(group_kij("nitrogen", "n-decane", 350).value() == within(0.085777, 0, 2e-6));
    CHECK(group_kij("hydrogen", "propane", 300).value() == within(0.170553, 0, 2e-6));
    CHECK_FALSE(group_kij("methane", "acetone", 300));
    CHECK_FALSE(group_kij("argon", "cyclohexane", 300));
    // Knapp et al. 1982 fitted 0.100 to Soave's equation, from 200 to 271 K.
    CHECK(group_kij("methane", "CO2", 235, KijSet::soave).value() == within(0.100, 0, 0.01));
}

TEST_CASE("pairs without a published kij boil near the pressures of reference models") {
    const std::string model = GENERATE("pr", "srk");
    // CoolProp. With kij = 0 the first boils at 4.0 bar. The second is R410A.
    Stream azeotrope(model, {{"propane", 0.6}, {"r134a", 0.4}});
    CHECK(azeotrope.flash(kelvin(273.15), vapour_fraction(0)).P == within(5.889e5, 0.03));
    CHECK(azeotrope.warnings.all().empty());
    Stream blend(model, {{"r32", 0.697615}, {"r125", 0.302385}});
    CHECK(blend.flash(kelvin(310.97), vapour_fraction(0)).P == within(23e5, 0.02));
}

TEST_CASE("water mixes with the alcohols and glycols, and not with hydrocarbons") {
    const std::string model = GENERATE("pr", "srk");
    const auto phases = [&](const char* other, double water) {
        return Stream(model, {{"water", water}, {other, 1 - water}}).flash(kelvin(298.15), bar(1)).size();
    };
    for (const char* other : {"ethanol", "isopropanol", "MEG", "TEG", "glycerol", "MDEA", "heavy water"}) {
        INFO(other);
        for (const double water : {0.2, 0.5, 0.8, 0.95}) CHECK(phases(other, water) == 1);
    }
    for (const char* other : {"p-xylene", "n-hexadecane"}) CHECK(phases(other, 0.5) == 2);
}

TEST_CASE("a pair without a reliable kij gets a warning where it matters") {
    const std::string words = "no reliable binary parameter for chloroform with acetone";
    PackageInput input = input_of("pr", {{"chloroform", 0}, {"acetone", 0}});
    const auto warns = [&](double share, double T) {
        Stream stream(input, {share, 1 - share});
        stream.flash(kelvin(T), bar(1));
        return stream.warns(words);
    };
    CHECK(warns(0.5, 300));
    CHECK_FALSE(warns(1e-4, 300));
    CHECK_FALSE(warns(0.5, 450));  // a thin gas
    SECTION("unless the user gave one") { input.fluid.kij = {{0, 1, -0.06}}; }
    SECTION("or asked for none") { input.fluid.builtin_kij = false; }
    CHECK_FALSE(warns(0.5, 300));
}

TEST_CASE("every pair's kij is the same both ways round, is plausible, and has a source") {
    std::vector<Compound> all(builtin_compounds().begin(), builtin_compounds().end());
    all.push_back(petroleum_cut({.name = "C20", .carbon_number = 20}));
    EvenDraws draw;
    for (const Compound& a : all) {
        for (int trial = 0; trial < 6; ++trial) {
            const Compound& b = all[static_cast<std::size_t>(draw(0, trial % 2 == 0 ? 60 : 494))];
            if (&a == &b) continue;
            INFO(a.name << " with " << b.name);
            const KijSet set = trial < 3 ? KijSet::peng_robinson : KijSet::soave;
            const BuiltinKij kij = builtin_kij(set, a, b);
            CHECK(builtin_kij(set, b, a).value == kij.value);
            CHECK(kij.value == within(0.5, 0, 1));
            CHECK((kij.value == 0 || !kij.source.empty()));
        }
    }
}
