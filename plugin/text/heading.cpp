#include "plugin/text/heading.hpp"

#include <fmt/core.h>
#include <isenthalp/isenthalp.h>

#include <algorithm>
#include <utility>

#include "plugin/text/strings.hpp"
#include "plugin/text/units.hpp"

namespace isenthalp::text {
namespace {

/// Where the unit starts in "T degC" or "P_out_bar", or npos. Other names may end in a word that
/// only looks like a unit, as may T_c.
std::size_t bare_unit_start(std::string_view whole) {
    const std::size_t gap = whole.find_last_of(" _");
    if (gap == std::string_view::npos || whole.ends_with("_c") || whole.ends_with("_r"))
        return std::string_view::npos;
    if (whole.ends_with('%')) return gap + 1;
    const std::string name = usual_spelling(whole.substr(0, gap));
    const std::string stem = name.substr(0, name.find_first_of(" _"));
    const std::string qualifier = name.substr(std::min(stem.size() + 1, name.size()));
    const bool temperature = stem == "t" || stem == "temp" || stem == "temperature";
    const bool known = (temperature || stem == "p" || stem == "dp" || stem == "pressure") &&
                       (qualifier.empty() || qualifier == "in" || qualifier == "out");
    const std::int32_t quantity = temperature ? ISH_QUANTITY_TEMPERATURE : ISH_QUANTITY_PRESSURE;
    return known && is_unit_of(whole.substr(gap + 1), quantity) ? gap + 1 : std::string_view::npos;
}

}  // namespace

Heading split_heading(std::string_view written) {
    const std::string whole = collapse_spaces(written);
    const auto cut = [&](std::size_t name_end, std::size_t unit_start, std::size_t unit_end) {
        const std::string_view view = whole;
        const std::string_view unit = trim(view.substr(unit_start, unit_end - unit_start));
        const bool none =
            unit == "-" || unit == "--" || unit == "\u2013" || unit == "\u2014" || unit == "\u2212";
        return Heading{whole, std::string(trim(view.substr(0, name_end))), std::string(none ? "" : unit)};
    };
    const std::size_t square = whole.find('[');
    if (square != std::string::npos && whole.ends_with(']')) return cut(square, square + 1, whole.size() - 1);

    // The slash of "Flow kg/h" is part of its unit.
    if (const std::size_t gap = whole.find_last_of(" _"); gap != std::string::npos && gap > 0) {
        const std::string_view last = std::string_view(whole).substr(gap + 1),
                               before = std::string_view(whole).substr(0, gap);
        const bool is_parted = before.ends_with(',') || before.ends_with('/') || before.ends_with(" in");
        if (!is_parted && !whole.ends_with(')') && (last == "mm" || is_unit_of_flow(last)))
            return cut(gap, gap + 1, whole.size());
    }

    std::size_t name_end = whole.ends_with(')') ? std::min(whole.find('('), whole.size()) : whole.size();
    std::size_t unit_start = name_end + 1, unit_end = whole.size() - 1;
    for (const std::string_view separator : {"/", ", ", " in "}) {
        if (const std::size_t at = whole.find(separator); at < name_end) {
            name_end = at;
            unit_start = at + separator.size();
            unit_end = whole.size();
        }
    }
    if (name_end < whole.size()) return cut(name_end, unit_start, unit_end);
    const std::size_t bare = bare_unit_start(whole);
    return bare == std::string::npos ? Heading{whole, whole, ""} : cut(bare - 1, bare, whole.size());
}

std::string usual_spelling(std::string_view name) {
    std::string key = replace_all(to_lower(collapse_spaces(name)), " ", "_");
    if (key.ends_with('.')) key.pop_back();
    for (const std::string_view drop : {"\u0394p", "\u2206p", "deltap", "delta_p", "delta-p", "pressuredrop",
                                        "pressure_drop", "differential_pressure"}) {
        if (key == drop) return "dp";
    }
    static constexpr std::pair<std::string_view, std::string_view> marks[] = {
        {"1", "_in"}, {"_1", "_in"}, {"in", "_in"}, {"2", "_out"}, {"_2", "_out"}, {"out", "_out"}};
    for (const auto& [mark, side] : marks) {
        if ((key.starts_with('t') || key.starts_with('p')) && key.substr(1) == mark)
            return key.substr(0, 1).append(side);
    }
    static constexpr std::pair<std::string_view, std::string_view> words[] = {
        {"inlet", "_in"}, {"upstream", "_in"}, {"outlet", "_out"}, {"downstream", "_out"}};
    for (const auto& [word, side] : words) {
        const std::size_t length = word.size() + 1;
        if (key.starts_with(fmt::format("{}_", word))) return key.substr(length).append(side);
        if (key.ends_with(fmt::format("_{}", word))) return key.substr(0, key.size() - length).append(side);
    }
    return key;
}

bool is_unit_of_flow(std::string_view unit) {
    return is_unit_of(unit, ISH_QUANTITY_MOLAR_FLOW) || is_unit_of(unit, ISH_QUANTITY_VOLUME_FLOW);
}

std::string join_heading(std::string_view name, std::string_view unit) {
    return unit.empty() ? std::string(name) : fmt::format("{}[{}]", name, unit);
}

}  // namespace isenthalp::text
