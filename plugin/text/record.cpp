#include "plugin/text/record.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::text {
namespace {

std::size_t end_of_cell(std::string_view text, std::size_t at, char delimiter) {
    while (at < text.size() && text[at] != delimiter && text[at] != '\n' && text[at] != '\r') ++at;
    return at;
}

/// The quote that closes the one at `open`, or npos. Two quotes in a row stand for one.
std::size_t closing_quote(std::string_view text, std::size_t open) {
    std::size_t at = text.find('"', open + 1);
    while (at != std::string_view::npos && text.substr(at).starts_with("\"\"")) at = text.find('"', at + 2);
    return at;
}

std::size_t split_cells(std::string_view text, char delimiter, bool last, Record& record) {
    for (std::size_t at = 0;; ++at) {
        const std::size_t start = at;
        at = end_of_cell(text, at, delimiter);
        std::string_view cell = trim(text.substr(start, at - start));
        if (cell.starts_with('"')) {
            const auto open = static_cast<std::size_t>(cell.data() - text.data());
            const std::size_t close = closing_quote(text, open);
            if (close == std::string_view::npos && last) throw InputError("a quote is never closed");
            if (close == std::string_view::npos) return 0;
            at = end_of_cell(text, close, delimiter);
            cell = trim(text.substr(open, at - open));
            record.lines += std::count(cell.begin(), cell.end(), '\n');
            // If text follows the closing quote, the quotes were part of the cell.
            if (cell.size() == close + 1 - open) {
                cell = trim(cell.substr(1, cell.size() - 2));
                if (cell.find('"') != std::string_view::npos) {
                    cell = record.unescaped.emplace_front(replace_all(cell, "\"\"", "\""));
                }
            }
        }
        if (record.cells.size() == max_columns) {
            throw TooWide(fmt::format("more than {} columns, which is the limit", max_columns));
        }
        record.cells.push_back(cell);
        if (at == text.size()) return last ? at : 0;
        if (text[at] == delimiter) continue;
        if (text[at] == '\r' && at + 1 == text.size() && !last) return 0;
        return at + (text.substr(at).starts_with("\r\n") ? 2 : 1);
    }
}

}  // namespace

bool Record::blank() const {
    if (cells.empty()) return true;
    // Ctrl-Z ends a file from DOS.
    const bool no_data = cells.front().empty() || cells.front().starts_with('#') || cells.front() == "\x1A";
    return no_data &&
           std::all_of(cells.begin() + 1, cells.end(), [](std::string_view cell) { return cell.empty(); });
}

std::size_t split_record(std::string_view text, char delimiter, bool last, Record& record) {
    record.cells.clear();
    record.unescaped.clear();
    record.lines = 1;
    const bool cut = text.size() > max_record_bytes;
    const std::size_t used = split_cells(text.substr(0, max_record_bytes), delimiter, last && !cut, record);
    if (used == 0 && cut) {
        throw InputError(fmt::format("the row is longer than the limit of {} MiB; is a quote left open?",
                                     max_record_bytes >> 20));
    }
    return used;
}

}  // namespace isenthalp::text
