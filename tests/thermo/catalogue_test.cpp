// What must hold for every row of the catalogue of compounds and blends.
#include <map>
#include <regex>

#include "tests/thermo/fixture.hpp"
#include "thermo/compounds/blends.hpp"

using namespace isenthalp::thermo;
using namespace isenthalp::thermo::testing;

namespace {

struct Molecule {
    double M = 0;
    int atoms = 0;
};

Molecule molecule_of(const std::string& formula) {
    static const std::map<std::string, double> weights{
        {"H", 1.008},   {"D", 2.0141},  {"He", 4.0026}, {"C", 12.011},  {"N", 14.007}, {"O", 15.999},
        {"F", 18.998},  {"Ne", 20.180}, {"Si", 28.085}, {"S", 32.06},   {"Cl", 35.45}, {"Ar", 39.948},
        {"Br", 79.904}, {"Kr", 83.798}, {"I", 126.904}, {"Xe", 131.293}};
    static const std::regex element("([A-Z][a-z]?)([0-9]*)");
    Molecule molecule;
    for (std::sregex_iterator it(formula.begin(), formula.end(), element), end; it != end; ++it) {
        const int count = it->length(2) > 0 ? std::stoi(it->str(2)) : 1;
        molecule.M += 1e-3 * count * weights.at(it->str(1));
        molecule.atoms += count;
    }
    return molecule;
}

}  // namespace

TEST_CASE("every compound's molar mass and heat capacity suit its formula") {
    for (const Compound& compound : builtin_compounds()) {
        INFO(compound.name);
        const auto [M, atoms] = molecule_of(compound.formula);
        CHECK(compound.M == within(M, 5e-4));
        // Cp lies between that of a rigid molecule and that of one whose every vibration is classical.
        const IdealGases gas({&compound.ideal_gas, 1});
        IdealValues values(1);
        for (const double wanted : {300.0, 500.0, 800.0}) {
            gas.evaluate(std::clamp(wanted, compound.ideal_gas.T_min, compound.ideal_gas.T_max), false,
                         values);
            CHECK(values.cp[0] / gas_constant > std::min(1.5 + atoms, 3.5) - 0.25);
            CHECK(values.cp[0] / gas_constant < 3 * atoms - 0.49);
        }
    }
}

TEST_CASE("every compound boils under Peng-Robinson near its measured boiling point") {
    for (const Compound& compound : builtin_compounds()) {
        if (std::isnan(compound.T_boiling) || compound.P_triple > 101325) continue;
        INFO(compound.name);
        Stream stream({{.compounds = {compound}}, "pr78"});
        const double T = stream.flash(bar(1.01325), vapour_fraction(0)).T;
        CHECK(T == within(compound.T_boiling, compound.is(Trait::uncertain) ? 0.07 : 0.02));
        CHECK(stream.warns("are uncertain") == compound.is(Trait::uncertain));
        CHECK(stream.warns("associates") == compound.is(Trait::associating));
    }
}

TEST_CASE("compounds answer to the names of other programs") {
    const auto [alias, name] = GENERATE(table<std::string, std::string>({{"IPENTANE", "isopentane"},
                                                                         {"c-hexane", "cyclohexane"},
                                                                         {"C1CC6", "methylcyclohexane"},
                                                                         {"22-Mpropane", "neopentane"},
                                                                         {"TEGlycol", "triethylene glycol"},
                                                                         {"R143b", ""}}));
    const Compound* compound = find_compound(alias);
    CHECK((compound != nullptr ? compound->name : "") == name);
}

TEST_CASE("blends are made of built-in compounds, by mole") {
    for (const BlendRow& blend : blend_rows()) {
        INFO(blend.name);
        CHECK(find_blend(blend.name) == &blend);
        CHECK(find_compound(blend.name) == nullptr);
    }
    // The molar masses of Lemmon 2003, Int. J. Thermophys. 24:991, and of Lemmon et al. 2000.
    const auto [name, expected] = GENERATE(table<std::string, double>(
        {{"r410a", 72.5854}, {"R404A", 97.6038}, {"R407C", 86.2036}, {"R507A", 98.8592}, {"Air", 28.9586}}));
    double M = 0;
    for (const Part& part : parts_of(*find_blend(name))) M += 1e3 * part.share * part.compound.M;
    CHECK(M == within(expected, 2e-5));
    CHECK(find_blend("R410") == nullptr);
}
