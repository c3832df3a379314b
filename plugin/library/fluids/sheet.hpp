// Finds the analysis on a laboratory's sheet: the delimiter, the column of names, and the titles.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace isenthalp::library {

struct Sheet {
    struct Row {
        std::size_t line;
        std::vector<std::string> cells;  ///< without the empty ones at the end

        [[nodiscard]] std::string_view cell(std::size_t column) const {
            return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
        }
    };

    char delimiter = ',';
    std::vector<Row> rows;  ///< all that are not blank
    std::size_t name_column = 0;
    /// In `rows`: the titles are those from `first_title` up to the body, which starts at the first compound.
    std::size_t first_title = 0, first_line_of_body = 0;

    [[nodiscard]] std::span<const Row> body() const { return std::span(rows).subspan(first_line_of_body); }
    [[nodiscard]] bool has_titles() const { return first_title < first_line_of_body; }
    /// With its unit in brackets, if a second row of titles gives one.
    [[nodiscard]] std::string title(std::size_t column) const;
    /// The number of columns: that of the titles, or else of the widest row.
    [[nodiscard]] std::size_t width() const;
};

/// Throws text::InputError if no line has a name and an amount.
Sheet read_sheet(std::string_view text);

}  // namespace isenthalp::library
