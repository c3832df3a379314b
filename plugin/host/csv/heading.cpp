#include "plugin/host/csv/heading.hpp"

#include <fmt/core.h>
#include <isenthalp/isenthalp.h>

#include <algorithm>

#include "plugin/text/strings.hpp"
#include "plugin/text/units.hpp"

namespace isenthalp::host {
namespace {

/// Where the unit starts in "T degC" or "P_out_bar", or npos. Other names may end in a word that
/// only looks like a unit, as may T_c.
std::size_t bare_unit_start(std::string_view whole) {
    const std::size_t gap = whole.find_last_of(" _");
    if (gap == std::string_view::npos || whole.ends_with("_c") || whole.ends_with("_r"))
        return std::string_view::npos;
    if (whole.ends_with('%')) return gap + 1;
    const std::string name = text::to_lower(whole.substr(0, gap));
    const std::string stem = name.substr(0, name.find_first_of(" _"));
    const std::string qualifier = name.substr(std::min(stem.size() + 1, name.size()));
    const bool temperature = stem == "t" || stem == "temp" || stem == "temperature";
    const bool known = (temperature || stem == "p" || stem == "pressure") &&
                       (qualifier.empty() || qualifier == "in" || qualifier == "out");
    const std::int32_t quantity = temperature ? ISH_QUANTITY_TEMPERATURE : ISH_QUANTITY_PRESSURE;
    return known && text::is_unit_of(whole.substr(gap + 1), quantity) ? gap + 1 : std::string_view::npos;
}

}  // namespace

Heading split_heading(std::string_view written) {
    const std::string whole = text::collapse_spaces(written);
    const auto cut = [&](std::size_t name_end, std::size_t unit_start, std::size_t unit_end) {
        const std::string_view view = whole;
        return Heading{whole, std::string(text::trim(view.substr(0, name_end))),
                       std::string(text::trim(view.substr(unit_start, unit_end - unit_start)))};
    };
    const std::size_t square = whole.find('[');
    if (square != std::string::npos && whole.ends_with(']')) return cut(square, square + 1, whole.size() - 1);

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

std::string join_heading(std::string_view name, std::string_view unit) {
    return unit.empty() ? std::string(name) : fmt::format("{}[{}]", name, unit);
}

}  // namespace isenthalp::host
