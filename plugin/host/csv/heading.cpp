#include "plugin/host/csv/heading.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/text/strings.hpp"

namespace isenthalp::host {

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
    return name_end == whole.size() ? Heading{whole, whole, ""} : cut(name_end, unit_start, unit_end);
}

std::string join_heading(std::string_view name, std::string_view unit) {
    return unit.empty() ? std::string(name) : fmt::format("{}[{}]", name, unit);
}

}  // namespace isenthalp::host
