#include "plugin/com/package/phase_properties.hpp"

#include <algorithm>
#include <cmath>

#include "plugin/com/package/tables.hpp"

namespace isenthalp::com {
namespace {

struct PropertyRow {
    std::string_view name;
    ish_property property;
    std::string_view basis;
    bool has_derivatives;
    int rank = 0;
};

constexpr std::string_view enthalpy_from_elements = "enthalpyF";

/// DWSIM asks in this order. It divides viscosity by density, and derives a fugacity coefficient from
/// the fugacity, which fails for an absent compound; so density and fugacity come first.
constexpr PropertyRow single_phase_rows[] = {
    {"density", ISH_DENSITY, "Mole", true},
    {"volume", ISH_VOLUME, "Mole", true},
    {"molecularWeight", ISH_MOLAR_MASS, "", false},
    {"compressibilityFactor", ISH_COMPRESSIBILITY_FACTOR, "", true},
    {"enthalpy", ISH_ENTHALPY, "Mole", true},
    {enthalpy_from_elements, ISH_ENTHALPY, "Mole", true},
    {"entropy", ISH_ENTROPY, "Mole", true},
    {"internalEnergy", ISH_INTERNAL_ENERGY, "Mole", true},
    {"gibbsEnergy", ISH_GIBBS_ENERGY, "Mole", true},
    {"helmholtzEnergy", ISH_HELMHOLTZ_ENERGY, "Mole", true},
    {"heatCapacityCp", ISH_CP, "Mole", false},
    {"heatCapacityCv", ISH_CV, "Mole", false},
    {"speedOfSound", ISH_SPEED_OF_SOUND, "", false},
    {"jouleThomsonCoefficient", ISH_JOULE_THOMSON, "", false},
    {"compressibility", ISH_ISOTHERMAL_COMPRESSIBILITY, "", false},
    {"viscosity", ISH_VISCOSITY, "", false},
    {"thermalConductivity", ISH_THERMAL_CONDUCTIVITY, "", false},
    {"fugacity", ISH_FUGACITIES, "", true, 1},
    {"fugacityCoefficient", ISH_FUGACITY_COEFFICIENTS, "", true, 1},
    {"logFugacityCoefficient", ISH_LN_FUGACITY_COEFFICIENTS, "", true, 1},
};

/// DWSIM's own names, which are served but not listed.
constexpr PropertyRow unlisted_rows[] = {
    {"heatCapacity", ISH_CP, "Mole", false},
    {"isothermalCompressibility", ISH_ISOTHERMAL_COMPRESSIBILITY, "", false},
    {"idealGasHeatCapacityCp", ISH_IDEAL_GAS_CP, "Mole", false},
};

constexpr PropertyRow two_phase_rows[] = {
    {"kvalue", ISH_K_VALUES, "", true, 1},
    {"logKvalue", ISH_LN_K_VALUES, "", true, 1},
    {"surfaceTension", ISH_SURFACE_TENSION, "", false},
};

struct Suffix {
    std::string_view name;
    ish_derivative derivative;
    bool is_listed = true;
};

/// Only the differences between derivatives by mole fraction have a meaning, and for one mole they
/// equal those by mole number. The standard spells that suffix in two ways.
constexpr Suffix suffixes[] = {
    {"", ISH_VALUE},           {".Dtemperature", ISH_BY_TEMPERATURE}, {".Dpressure", ISH_BY_PRESSURE},
    {".Dmoles", ISH_BY_MOLES}, {".DmolFraction", ISH_BY_MOLES},       {".DmoleFraction", ISH_BY_MOLES, false},
};

std::span<const PropertyRow> rows_for(std::size_t phase_count) {
    if (phase_count == 1) return single_phase_rows;
    return two_phase_rows;
}

bool is_offered(const Fluid& fluid, const PropertyRow& row, const Suffix& suffix) {
    const auto lacks_formation = [](const Compound& compound) {
        return std::isnan(compound.formation_offset);
    };
    if (row.name == enthalpy_from_elements && std::ranges::any_of(fluid.compounds(), lacks_formation))
        return false;
    return suffix.derivative == ISH_VALUE || row.has_derivatives;
}

bool suits(const PropertyRow& row, const Suffix& suffix, std::span<const std::int32_t> phases) {
    const auto has = [&](std::int32_t phase) {
        return std::find(phases.begin(), phases.end(), phase) != phases.end();
    };
    // Of the solid, the library knows the density and the energies.
    if (has(ISH_PHASE_SOLID))
        return row.property <= ISH_COMPRESSIBILITY_FACTOR && suffix.derivative == ISH_VALUE;
    return row.property != ISH_SURFACE_TENSION || has(ISH_PHASE_VAPOR);
}

void add_formation(Numbers& values, ish_derivative derivative, const Fluid& fluid, const Numbers& fractions) {
    for (std::size_t i = 0; i < fractions.size(); ++i) {
        const double offset = fluid.compounds()[i].formation_offset;
        if (derivative == ISH_VALUE) values[0] += fractions[i] * offset;
        if (derivative == ISH_BY_MOLES) values[i] += offset;
    }
}

}  // namespace

Texts phase_property_names(const Fluid& fluid, std::size_t phase_count) {
    // Derivatives come last, since DWSIM never asks for the final entry.
    Texts names;
    for (const Suffix& suffix : suffixes) {
        for (const PropertyRow& row : rows_for(phase_count)) {
            if (suffix.is_listed && is_offered(fluid, row, suffix))
                names.emplace_back(row.name).append(suffix.name);
        }
    }
    return names;
}

std::optional<PhaseProperty> find_phase_property(const Fluid& fluid, std::string_view name,
                                                 std::span<const std::int32_t> phases) {
    const std::string_view stem = name.substr(0, name.find('.'));
    const Suffix* suffix = row_named(suffixes, name.substr(stem.size()));
    const PropertyRow* row = row_named(rows_for(phases.size()), stem);
    if (row == nullptr && phases.size() == 1) row = row_named(unlisted_rows, stem);
    if (row == nullptr || suffix == nullptr || !is_offered(fluid, *row, *suffix) ||
        !suits(*row, *suffix, phases))
        return std::nullopt;
    return PhaseProperty{std::string(row->name).append(suffix->name),
                         row->basis,
                         row->property,
                         suffix->derivative,
                         row->rank + (suffix->derivative == ISH_BY_MOLES ? 1 : 0),
                         row->name == enthalpy_from_elements};
}

Numbers evaluate(const PhaseProperty& wanted, const Fluid& fluid, const Bench& bench,
                 std::span<const std::int32_t> phases) {
    const ish::Material& material = bench.material;
    if (phases.size() == 2)
        return material.get_pair(wanted.property, phases[0], phases[1], wanted.derivative);
    Numbers values = material.get_array(wanted.property, phases[0], wanted.derivative);
    if (wanted.property == ISH_MOLAR_MASS) values[0] *= grams_per_kilogram;
    if (wanted.from_elements)
        add_formation(values, wanted.derivative, fluid, material.get_array(ISH_MOLE_FRACTIONS, phases[0]));
    return values;
}

}  // namespace isenthalp::com
