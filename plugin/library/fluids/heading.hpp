// The name before an amount, with all that may be attached to it: "C7+(M=225 SG=0.9) [mol%]".
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "plugin/library/fluids/amount.hpp"
#include "thermo/constants.hpp"

namespace isenthalp::library {

/// What a laboratory measures of a petroleum cut, or of a gas that it has not analysed.
struct Assay {
    double M = thermo::unknown;   ///< kg/mol
    double SG = thermo::unknown;  ///< against water at 60 F; for a gas, against air

    [[nodiscard]] bool any() const;
    /// Whether every figure that `other` has is here too, with the same value but for rounding.
    [[nodiscard]] bool includes(const Assay& other) const;
};

/// A name as the user wrote it, and the assay that followed it in brackets.
struct FluidName {
    std::string text;
    Assay assay{};

    /// Such as "C7+(M=225 SG=0.9)", which parse_fluid_name reads back exactly.
    [[nodiscard]] std::string written() const;
};

/// Throws text::InputError for a mistake between the brackets.
FluidName parse_fluid_name(std::string_view text);

/// `text` with each assay, brackets included, overwritten by letters, so that a search for
/// a sign or a separator does not stop inside one.
std::string without_assays(std::string_view text);

/// One of the ways to give a figure.
enum class Measure { molar_mass, gravity, density, api_gravity };

/// That of a word such as "M", "Mol. wt." or "Specific gravity @ 60 F".
std::optional<Measure> measure_named(std::string_view words);

/// Reads `value` into `assay`. A molar mass without a unit is in g/mol. Throws text::InputError.
void set_figure(Assay& assay, Measure measure, std::string_view value,
                text::DecimalMark mark = text::DecimalMark::unknown);

/// What stands above a column, or at the start of a line of an analysis.
struct FluidHeading {
    std::string name;                  ///< perhaps with its assay
    std::optional<AmountUnit> unit{};  ///< of the amounts
    std::string unit_text{};           ///< as written, also where it is no unit of an amount
    std::optional<Measure> measure{};  ///< set if the values are a figure of `name`, as under "C7+ MW"
};

/// Splits "methane [mol%]", "H2S (ppm)", "CO2, wt%", "N2 in mol %" or "C7+ density [kg/m3]".
FluidHeading split_fluid_heading(std::string_view text);

}  // namespace isenthalp::library
