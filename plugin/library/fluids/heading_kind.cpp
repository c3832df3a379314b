#include "plugin/library/fluids/heading_kind.hpp"

#include <isenthalp/isenthalp.h>

#include <algorithm>

#include "plugin/library/fluids/heading.hpp"
#include "plugin/library/fluids/spelling.hpp"
#include "plugin/library/fluids/suggestion.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/units.hpp"
#include "thermo/compounds/catalog.hpp"

namespace isenthalp::library {
namespace {

/// Titles that are, or are one letter from, a compound's name, but far more often mean something else.
/// "No" numbers the rows, while "NO" is nitric oxide.
bool is_everyday_title(std::string_view name) {
    const std::string lower = text::to_lower(name);
    return name == "No" || name == "no" || name == "mm" || name == "deg" || name == "Deg" ||
           lower == "stream" || lower == "stem" || lower.starts_with("vf") || lower.starts_with("sf_") ||
           lower == "sf";
}

bool is_known(std::string_view name, std::span<const thermo::Compound> own) {
    if (without_assays(name) != name) return true;
    if (std::any_of(own.begin(), own.end(),
                    [&](const auto& compound) { return thermo::answers_to(compound, name); }))
        return true;
    const std::optional<Meaning> meaning = meaning_of(name);
    return meaning && meaning->kind != Meaning::Kind::natural_gas && meaning->label.empty();
}

/// Compounds that a laboratory reports together or in its own words: "O2+Ar", "CO2 content", "Moisture".
bool is_loose_amount(std::string_view heading, std::span<const thermo::Compound> own) {
    std::string name = text::collapse_spaces(heading.substr(0, heading.find_first_of("[(")));
    const std::string lower = text::to_lower(name);
    if (lower == "moisture") return true;
    constexpr std::string_view content = " content";
    const bool says_content = lower.ends_with(content);
    if (says_content) name.resize(name.size() - content.size());
    std::ranges::replace_if(
        name, [](char c) { return c == '/' || c == '&'; }, '+');
    const std::vector<std::string> parts = text::split(name, '+');
    const auto is_compound = [&](const std::string& part) { return !part.empty() && is_known(part, own); };
    return parts.size() > (says_content ? 0 : 1) && std::ranges::all_of(parts, is_compound);
}

}  // namespace

bool is_total_heading(std::string_view heading) {
    std::string key = name_key(split_fluid_heading(heading).name);
    if (key.ends_with(':')) key.pop_back();
    return key == "total" || key == "totals" || key == "sum";
}

std::int32_t heading_kind(std::string_view heading, std::span<const thermo::Compound> own) {
    const FluidHeading parts = split_fluid_heading(heading);
    if (parts.measure) return ISH_HEADING_FIGURE;
    if (is_everyday_title(parts.name) || is_total_heading(heading)) return ISH_HEADING_OTHER;
    if (!parts.unit && is_known(text::collapse_spaces(heading), own)) return ISH_HEADING_AMOUNT;
    const bool known = is_known(parts.name, own);
    if (!(known && parts.unit) && is_loose_amount(heading, own)) return ISH_HEADING_LIKELY;
    if (!parts.unit && !parts.unit_text.empty()) {
        const bool state = text::is_unit_of(parts.unit_text, ISH_QUANTITY_TEMPERATURE) ||
                           text::is_unit_of(parts.unit_text, ISH_QUANTITY_PRESSURE);
        return known && !state ? ISH_HEADING_LIKELY : ISH_HEADING_OTHER;
    }
    using enum AmountUnit::Kind;
    const AmountUnit unit = parts.unit.value_or(AmountUnit{});
    const bool proportion = (unit.kind == bare || unit.kind == share) && !unit.by_volume;
    if (known) return proportion ? ISH_HEADING_AMOUNT : ISH_HEADING_LIKELY;
    // Only compounds come in mol% or wt%, but a valve's opening is in % and a flow in kg/h.
    const std::string word = text::to_lower(parts.unit_text);
    const bool names_basis = unit.by_mass || word.find("mol") != std::string::npos;
    if (proportion && names_basis) return ISH_HEADING_AMOUNT;
    return unit.kind == trace || unit.by_volume || sounds_like_substance(parts.name) ? ISH_HEADING_LIKELY
                                                                                     : ISH_HEADING_OTHER;
}

}  // namespace isenthalp::library
