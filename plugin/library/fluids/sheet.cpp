#include "plugin/library/fluids/sheet.hpp"

#include <fmt/core.h>
#include <isenthalp/isenthalp.h>

#include <algorithm>
#include <optional>
#include <tuple>

#include "plugin/library/fluids/composition.hpp"
#include "plugin/library/fluids/heading_kind.hpp"
#include "plugin/text/record.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::library {
namespace {

/// A row's number, a formula or an empty margin may stand before the names.
constexpr std::size_t last_name_column = 3;
constexpr std::size_t max_sheet_rows = 2 * max_composition_lines;

/// Whether a cell is what stands before a comma inside a name, as in 1,3-butadiene or N,N-dimethylformamide.
bool is_cut_off_locant(const std::string& cell, const std::string& next) {
    const bool ends_in_locant = !cell.empty() && (text::is_digit(cell.back()) || cell == "N");
    const std::size_t hyphen = next.find('-');
    return ends_in_locant && hyphen > 0 && hyphen < 3 && hyphen + 1 < next.size() &&
           text::is_letter(next[hyphen + 1]) && (text::is_digit(next[0]) || (cell == "N" && next[0] == 'N'));
}

/// Joins the pieces of a name that was typed without quotes, from its end: "2", "2", "4-trimethylpentane".
void join_locants(std::vector<std::string>& cells) {
    const auto end = std::adjacent_find(cells.begin(), cells.end(), is_cut_off_locant);
    if (end == cells.end()) return;
    for (auto start = cells.begin(); start <= end; ++start) {
        const std::string name = text::join({start, end + 2}, ",");
        if (heading_kind(name) != ISH_HEADING_AMOUNT) continue;
        *start = name;
        cells.erase(start + 1, end + 2);
        return;
    }
}

std::vector<Sheet::Row> split_rows(std::string_view text, char delimiter) {
    constexpr std::size_t most_cells = 100;
    std::vector<Sheet::Row> rows;
    text::Record record;
    for (std::size_t line = 1; !text.empty(); line += record.lines) {
        text.remove_prefix(text::split_record(text, delimiter, true, record));
        if (record.blank() || record.cells.front().starts_with('#')) continue;
        if (rows.size() == max_sheet_rows)
            throw text::InputError(fmt::format("an analysis may have at most {} lines", max_sheet_rows));
        std::vector<std::string> cells(record.cells.begin(), record.cells.end());
        while (cells.back().empty()) cells.pop_back();
        if (cells.size() > most_cells)
            throw text::InputError(
                fmt::format("line {}: an analysis may have at most {} columns", line, most_cells));
        if (delimiter == ',') join_locants(cells);
        rows.push_back({line, std::move(cells)});
    }
    return rows;
}

/// For a sheet of two columns that has the amounts before the names.
std::vector<Sheet::Row> with_names_first(std::vector<Sheet::Row> rows) {
    for (Sheet::Row& row : rows) {
        if (row.cells.size() == 2) std::swap(row.cells[0], row.cells[1]);
    }
    return rows;
}

/// For a sheet that ends in a row of names above one row of amounts, and has only titles before them.
std::vector<Sheet::Row> turned_upright(const std::vector<Sheet::Row>& rows) {
    const auto is_title = [](const Sheet::Row& row) { return row.cells.size() == 1; };
    if (rows.size() < 2 || !std::all_of(rows.begin(), rows.end() - 2, is_title)) return {};
    const Sheet::Row &names = rows[rows.size() - 2], &amounts = rows.back();
    std::vector<Sheet::Row> upright;
    for (std::size_t i = 0; i < names.cells.size() && amounts.cells.size() <= names.cells.size(); ++i)
        upright.push_back({amounts.line, {names.cells[i], std::string(amounts.cell(i))}});
    return upright;
}

bool has_number_after(const Sheet::Row& row, std::size_t column) {
    // A dash in a row of units says that a column has none.
    const auto is_number = [](const std::string& cell) {
        return looks_like_amount(cell) && !parse_amount_unit(cell).has_value();
    };
    return column < row.cells.size() &&
           std::any_of(row.cells.begin() + static_cast<std::ptrdiff_t>(column) + 1, row.cells.end(),
                       is_number);
}

bool has_name_and_number(const Sheet::Row& row, std::size_t column) {
    return std::ranges::any_of(row.cell(column), text::is_letter) && has_number_after(row, column);
}

bool names_compound(const Sheet::Row& row, std::size_t column) {
    const std::int32_t kind = heading_kind(row.cell(column));
    return kind == ISH_HEADING_AMOUNT || kind == ISH_HEADING_LIKELY;
}

/// The rows that have a built-in name and a number, then those that have any name and a number.
std::pair<int, int> score_of(const std::vector<Sheet::Row>& rows, std::size_t column) {
    std::pair<int, int> score;
    for (const Sheet::Row& row : rows) {
        if (!has_name_and_number(row, column)) continue;
        score.first += heading_kind(row.cell(column)) == ISH_HEADING_AMOUNT ? 1 : 0;
        ++score.second;
    }
    return score;
}

/// The body starts at the first compound, or at the names that lead up to it from the titles.
void find_body(Sheet& sheet) {
    const std::vector<Sheet::Row>& rows = sheet.rows;
    const std::size_t column = sheet.name_column;
    const auto is_line = [&](const Sheet::Row& row) { return has_name_and_number(row, column); };
    const auto is_title = [&](const Sheet::Row& row) {
        return row.cells.size() > column + 1 && !has_number_after(row, column);
    };
    auto first = std::find_if(rows.begin(), rows.end(), [&](const Sheet::Row& row) {
        return is_line(row) && names_compound(row, column);
    });
    if (first == rows.end()) first = std::find_if(rows.begin(), rows.end(), is_line);
    auto top = first;
    while (top != rows.begin() && (!is_title(top[-1]) || names_compound(top[-1], column))) --top;
    const bool titled = top != rows.begin() &&
                        (top == first || std::ranges::any_of(top[-1].cells, [](const std::string& cell) {
                             return !cell.empty() && split_fluid_heading("x " + cell).unit.has_value();
                         }));
    sheet.first_title = sheet.first_line_of_body = (titled ? top : first) - rows.begin();
    if (!titled) return;
    --sheet.first_title;
    // A row of units has no name of its own, or a dash.
    const std::string_view corner = rows[sheet.first_title].cell(column);
    const bool units_row = std::ranges::none_of(corner, text::is_letter);
    if (units_row && sheet.first_title > 0 && is_title(rows[sheet.first_title - 1])) --sheet.first_title;
}

/// Under a title such as "Heptanes plus properties", a line "Molecular weight" describes that fraction.
void name_figures_after_their_titles(Sheet& sheet) {
    std::string subject;
    for (Sheet::Row& row : sheet.rows) {
        if (row.cells.size() <= sheet.name_column) continue;
        std::string& name = row.cells[sheet.name_column];
        if (!has_number_after(row, sheet.name_column)) {
            const std::string words = text::replace_all(text::to_lower(name), "properties of", "");
            subject =
                text::collapse_spaces(text::replace_all(text::replace_all(words, "properties", ""), ":", ""));
            if (!subject.ends_with('+') && !subject.ends_with("plus")) subject.clear();
        } else if (!subject.empty() && heading_kind(subject) == ISH_HEADING_AMOUNT) {
            const std::string whole = fmt::format("{} {}", subject, name);
            const FluidHeading parts = split_fluid_heading(whole);
            if (parts.measure && parts.name == subject) name = whole;
        }
    }
}

}  // namespace

std::string Sheet::title(std::size_t column) const {
    if (!has_titles()) return {};
    const std::string_view upper = rows[first_title].cell(column);
    const std::string_view lower =
        first_line_of_body - first_title > 1 ? rows[first_title + 1].cell(column) : "";
    if (upper.empty() || lower.empty()) return fmt::format("{}{}", upper, lower);
    return lower.starts_with('[') || lower.starts_with('(') ? fmt::format("{} {}", upper, lower)
                                                            : fmt::format("{} [{}]", upper, lower);
}

std::size_t Sheet::width() const {
    std::size_t widest = 0;
    for (const Row& row :
         has_titles() ? std::span(rows).subspan(first_title, first_line_of_body - first_title) : body())
        widest = std::max(widest, row.cells.size());
    return widest;
}

Sheet read_sheet(std::string_view text) {
    Sheet best;
    std::pair<int, int> best_score;
    const auto consider = [&](const std::vector<Sheet::Row>& rows, char delimiter) {
        for (std::size_t column = 0; column <= last_name_column; ++column) {
            const std::pair<int, int> score = score_of(rows, column);
            if (score <= best_score) continue;
            best_score = score;
            best = {delimiter, rows, column};
        }
    };
    std::string complaint = "no line has a name and an amount, such as: methane,90.5";
    for (const char delimiter : {'\t', ';', '|', ','}) {
        if (text.find(delimiter) == std::string_view::npos) continue;
        try {
            const std::vector<Sheet::Row> rows = split_rows(text, delimiter);
            consider(rows, delimiter);
            if (best_score.first > 0) continue;
            consider(with_names_first(rows), delimiter);
            consider(turned_upright(rows), delimiter);
        } catch (const text::InputError& error) {
            complaint = error.what();
        }
    }
    if (best.rows.empty()) throw text::InputError(complaint);
    name_figures_after_their_titles(best);
    find_body(best);
    return best;
}

}  // namespace isenthalp::library
