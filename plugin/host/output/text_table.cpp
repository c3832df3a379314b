#include "plugin/host/output/text_table.hpp"

#include <algorithm>

#include "plugin/text/strings.hpp"

namespace isenthalp::host {

std::string TextTable::str() const {
    constexpr std::size_t gap = 2;
    std::vector<std::size_t> widths;
    for (const auto& row : rows_) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], text::display_width(row[i]));
    }
    std::string out;
    for (const auto& row : rows_) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            const std::size_t spare = widths[i] - text::display_width(row[i]);
            const std::size_t before = i < left_columns_ ? 0 : spare;
            out.append(before, ' ').append(row[i]).append(spare - before + gap, ' ');
        }
        while (out.ends_with(' ')) out.pop_back();
        out += '\n';
    }
    return out;
}

}  // namespace isenthalp::host
