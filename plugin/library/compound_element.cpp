#include "plugin/library/compound_element.hpp"

#include <fmt/core.h>

#include <cmath>

#include "plugin/library/released_names.hpp"
#include "plugin/library/vocabulary.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/suggest.hpp"
#include "thermo/compounds/catalog.hpp"

namespace isenthalp::library {
namespace {

using text::XmlElement;
using thermo::Compound;

struct PlausibleRange {
    double low, high;
};

/// By ish_constant. Wide enough for any fluid, and narrow enough to catch a wrong unit.
constexpr PlausibleRange plausible_constants[] = {
    {1e-3, 5}, {2, 3000}, {1e4, 1e9},   {1e-5, 1e-2}, {-0.5, 3},
    {1, 3000}, {1, 3000}, {1e-30, 1e9}, {0, 1e-28},   {-1e8, 1e8},
};

void read_constants(const XmlElement& element, Compound& compound) {
    for (std::size_t k = 0; k < constant_entries().size(); ++k) {
        const ConstantEntry& constant = constant_entries()[k];
        const std::optional<double> value =
            element.quantity(constant.name, constant.quantity, compound.M > 0 ? compound.M : 0);
        if (!value) continue;
        const auto [low, high] = plausible_constants[k];
        if (*value < low || *value > high) {
            throw text::InputError(fmt::format("{}: the {} must be from {:g} to {:g} {}",
                                               element.place(constant.name), constant.description, low, high,
                                               text::si_unit(constant.quantity)));
        }
        // The constants after the acentric factor are no part of any equation of state.
        compound.customised |= k <= ISH_CONSTANT_ACENTRIC_FACTOR &&
                               std::abs(*value - compound.*constant.member) > 1e-12 * std::abs(*value);
        compound.*constant.member = *value / constant.to_si;
        if (compound.built_in) compound.source += fmt::format("; {} from the package file", constant.name);
    }
}

/// Cp = a + b T + c T^2 + d T^3 + e T^4, with T in K.
thermo::IdealGas read_heat_capacity(const XmlElement& element, double molar_mass) {
    element.allow_attributes({"unit", "a", "b", "c", "d", "e", "Tmin", "Tmax"});
    const std::string unit_name = element.required("unit");
    const text::Unit unit = text::located(
        element.place("unit"), [&] { return text::parse_unit(unit_name, ISH_QUANTITY_MOLAR_ENTROPY); });
    const double scale = unit.to_si(1, molar_mass) / thermo::gas_constant;
    thermo::IdealGas gas{.c0 = scale * required_quantity(element, "a", ISH_QUANTITY_NONE),
                         .source = "the package file"};
    double exponent = 0;
    for (const char* name : {"b", "c", "d", "e"}) {
        ++exponent;
        if (const auto c = element.quantity(name, ISH_QUANTITY_NONE))
            gas.powers.push_back({scale * *c, exponent});
    }
    gas.T_min = element.quantity("Tmin", ISH_QUANTITY_TEMPERATURE).value_or(0);
    gas.T_max = element.quantity("Tmax", ISH_QUANTITY_TEMPERATURE).value_or(thermo::infinity);
    if (!(gas.T_min < gas.T_max)) element.fail("Tmin must be below Tmax");

    const double T = std::clamp(thermo::datum_temperature, gas.T_min, gas.T_max);
    double cp = gas.c0;
    for (const auto& term : gas.powers) cp += term.c * std::pow(T, term.e);
    if (!(cp > 2.49 && cp < 1e4)) {
        element.fail(fmt::format(
            "Cp comes to {:.4g} R at {:g} K, which no gas has (the least is 2.5 R); check the unit", cp, T));
    }
    return gas;
}

thermo::BwrConstants read_bwr(const XmlElement& element) {
    element.allow_attributes({"units", "R", "A0", "B0", "C0", "a", "b", "c", "alpha", "gamma"});
    static_cast<void>(element.required("units"));
    const bool english = choice_of(element, "units", {"atm-L-mol-K", "psia-ft3-lbmol-R"}) == 1;
    const double P = english ? 6894.757293168361 / 101325 : 1;
    const double V = english ? 28.316846592 / 453.59237 : 1;
    const double T = english ? 1 / 1.8 : 1;
    const auto read = [&](std::string_view name, double scale) {
        const double value = required_quantity(element, name, ISH_QUANTITY_NONE) * scale;
        if (value < 0)
            throw text::InputError(fmt::format("{}: it must not be negative", element.place(name)));
        return value;
    };
    const double R_exact = thermo::gas_constant / 101.325;
    const double R = element.attribute("R") ? read("R", P * V / T) : R_exact;
    if (std::abs(R / R_exact - 1) > 0.01) element.fail("R is not the gas constant in these units");
    return {R,
            read("A0", P * V * V),
            read("B0", V),
            read("C0", P * V * V * T * T),
            read("a", P * V * V * V),
            read("b", V * V),
            read("c", P * V * V * V * T * T),
            read("alpha", V * V * V),
            read("gamma", V * V)};
}

thermo::LennardJones read_lennard_jones(const XmlElement& element) {
    element.allow_attributes({"epsilon", "b0"});
    const thermo::LennardJones constants{required_quantity(element, "epsilon", ISH_QUANTITY_TEMPERATURE),
                                         required_quantity(element, "b0", ISH_QUANTITY_MOLAR_VOLUME)};
    if (!(constants.epsilon > 0 && constants.b0 > 0)) element.fail("epsilon and b0 must be above zero");
    return constants;
}

void read_children(const XmlElement& element, Compound& compound) {
    element.allow_children({"cp", "bwr", "lennardJones"});
    std::vector<std::string> seen;
    for (const XmlElement& child : element.children()) {
        child.allow_children({});
        if (std::count(seen.begin(), seen.end(), text::to_lower(child.name())) > 0)
            child.fail("the compound already has one");
        seen.push_back(text::to_lower(child.name()));
        if (child.is("cp") && element.attribute("idealGas"))
            child.fail("the compound also has idealGas; give only one of them");
        if (child.is("cp")) compound.ideal_gas = read_heat_capacity(child, compound.M);
        if (child.is("bwr")) compound.bwr = read_bwr(child);
        if (child.is("lennardJones")) compound.lennard_jones = read_lennard_jones(child);
        compound.customised = true;
    }
}

/// What the element lacks of all that a model needs.
std::vector<std::string> missing_constants(const XmlElement& element) {
    std::vector<std::string> missing;
    for (const char* name : {"M", "Tc", "Pc", "omega"}) {
        if (!element.attribute(name)) missing.emplace_back(name);
    }
    const std::vector<XmlElement> children = element.children();
    if (std::none_of(children.begin(), children.end(), [](auto& child) { return child.is("cp"); }))
        missing.emplace_back("<cp>");
    return missing;
}

/// A complete definition is a compound of the user's own, whatever the catalogue holds, except under
/// the names with which it has always overridden a built-in one. Anything less must be built in.
Compound starting_point(const XmlElement& element) {
    const std::string name = element.required("name");
    const std::vector<std::string> missing = missing_constants(element);
    if (missing.empty() && !thermo::answers_to({.aliases = names_of_release_1}, name))
        return {.name = name, .source = "the package file"};
    try {
        return builtin_compound_named(name);
    } catch (const text::UnknownName& error) {
        throw text::UnknownName(fmt::format("{}: {} (as a compound of your own it would need {})",
                                            element.place(), error.what(), text::join(missing, ", ")));
    }
}

}  // namespace

std::optional<Ingredient> read_ingredient(const XmlElement& element) {
    const std::string written = element.required("name");
    if (missing_constants(element).empty()) return std::nullopt;
    FluidName name = text::located(element.place("name"), [&] { return parse_fluid_name(written); });
    const std::optional<Meaning> meaning = meaning_of(name.text);
    // With a critical constant it is a compound, perhaps the user's own and not yet complete.
    const bool has_constants =
        element.attribute("Tc") || element.attribute("Pc") || element.attribute("omega");
    const bool is_cut = name.assay.any() || element.attribute("SG") ||
                        (meaning && meaning->carbon_number > 0 && element.attribute("M") && !has_constants);
    const bool is_bare_carbon_number = meaning && meaning->carbon_number > 0 &&
                                       element.attributes().size() == 1 && element.children().empty();
    if (!is_cut && !is_bare_carbon_number && (!meaning || meaning->compound != nullptr || has_constants))
        return std::nullopt;

    element.allow_attributes({"name", "M", "SG"});
    element.allow_children({});
    // As everywhere in a file, a value with a dimension needs its unit.
    static_cast<void>(element.quantity("M", ISH_QUANTITY_MOLAR_MASS));
    for (const auto& [attribute, measure] :
         {std::pair("M", Measure::molar_mass), std::pair("SG", Measure::gravity)}) {
        const std::optional<std::string> value = element.attribute(attribute);
        if (value)
            text::located(element.place(attribute),
                          [&, kind = measure] { set_figure(name.assay, kind, *value); });
    }
    return text::located(element.place(), [&] { return ingredient_named(name); });
}

Compound read_compound(const XmlElement& element) {
    std::vector<std::string> attributes{"name", "cas", "formula", "idealGas", "volumeShift"};
    for (const ConstantEntry& constant : constant_entries()) attributes.emplace_back(constant.name);
    element.allow_attributes(attributes);

    Compound compound = starting_point(element);
    compound.cas = element.attribute("cas").value_or(compound.cas);
    compound.formula = element.attribute("formula").value_or(compound.formula);
    read_constants(element, compound);
    read_children(element, compound);
    compound.volume_shift = element.quantity("volumeShift", ISH_QUANTITY_MOLAR_VOLUME, compound.M);

    if (choice_of(element, "idealGas", {"builtin", "api"}) == 1) {
        const std::optional<thermo::IdealGas> api = thermo::api_ideal_gas(compound.name);
        if (!api)
            element.fail(fmt::format("there is no API polynomial for {}", text::in_quotes(compound.name)));
        compound.ideal_gas = *api;
        compound.customised = true;
    }
    if (std::isnan(compound.Vc)) {
        compound.Vc = (0.291 - 0.080 * compound.omega) * thermo::gas_constant * compound.Tc / compound.Pc;
        compound.source += "; Vc estimated from Pitzer's Zc = 0.291 - 0.080 omega";
    }
    return compound;
}

double required_quantity(const XmlElement& element, std::string_view attribute, std::int32_t quantity,
                         double molar_mass) {
    const std::string value = element.required(attribute);
    return text::located(element.place(attribute),
                         [&] { return text::parse_quantity(value, quantity, molar_mass); });
}

std::size_t choice_of(const XmlElement& element, std::string_view attribute,
                      const std::vector<std::string>& choices) {
    const std::string value = element.attribute(attribute).value_or(choices.front());
    return text::located(element.place(attribute), [&] { return text::find_name("choice", value, choices); });
}

}  // namespace isenthalp::library
