#include "plugin/library/fluids/analysis_file.hpp"

#include <fmt/core.h>
#include <isenthalp/isenthalp.h>

#include <algorithm>

#include "plugin/library/fluids/heading_kind.hpp"
#include "plugin/library/fluids/sheet.hpp"
#include "plugin/library/fluids/spelling.hpp"
#include "plugin/text/encoding.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::library {
namespace {

/// Lighter than this, a carbon number is one or two pure compounds, whatever M and SG stand beside it.
constexpr int lightest_cut = 6;

struct FigureColumn {
    std::size_t index;
    Measure measure;
    std::string unit;
};

/// What the columns beside the names hold.
struct Layout {
    std::size_t amounts = 0;
    AmountUnit unit{};
    std::optional<std::size_t> units{};  ///< a column that gives each line's unit
    std::vector<FigureColumn> figures{};
    std::size_t width = 0;  ///< a line with more cells has probably been split at a decimal comma
};

/// The unit in a title such as "Mol %", "Amount (wt%)" or "Concentration, ppm". A title that hints at
/// a basis in other words is refused, since to take it as moles would be wrong without a sign.
std::optional<AmountUnit> unit_of_title(const std::string& title) {
    if (title.empty()) return std::nullopt;
    const std::string lower = text::to_lower(title);
    const auto has = [&](std::string_view word) { return lower.find(word) != std::string::npos; };
    if (const auto unit = parse_amount_unit(title)) return unit;
    const bool of_liquid = (has("liq") && has("vol")) || name_key(title).starts_with("lv");
    const bool by_mass = has("mass") || has("weight") || has("wt");
    std::optional<AmountUnit> unit = of_liquid ? std::nullopt : split_fluid_heading(title).unit;
    if (unit) {
        // The basis may stand apart from the scale, as in "Mass fraction (%)".
        unit->by_mass = unit->by_mass || (by_mass && !has("mol"));
        unit->by_volume = unit->by_volume || (has("vol") && unit->kind == AmountUnit::Kind::share);
    } else if (of_liquid || by_mass || has("/") || has("ppm") || has("ppb")) {
        throw text::InputError(
            fmt::format("the title {} does not give a unit that can be used, such as mol% or wt%",
                        text::in_quotes(title)));
    }
    return unit;
}

/// Of several columns of numbers, the one in moles, or else the one that has a unit at all.
void choose_amounts(const Sheet& sheet, const std::vector<std::size_t>& candidates, Layout& layout) {
    std::vector<std::pair<std::size_t, AmountUnit>> best;
    int best_rank = -1;
    for (const std::size_t column : candidates) {
        std::optional<AmountUnit> unit;
        try {
            unit = unit_of_title(sheet.title(column));
        } catch (const text::InputError&) {
            if (candidates.size() == 1) throw;
            continue;
        }
        const int rank = !unit                                   ? 0
                         : unit->kind == AmountUnit::Kind::trace ? 1
                         : unit->by_mass                         ? 2
                         : unit->by_volume                       ? 3
                                                                 : 4;
        if (rank > best_rank) best.clear();
        best_rank = std::max(best_rank, rank);
        if (rank == best_rank) best.emplace_back(column, unit.value_or(AmountUnit{}));
    }
    if (best.size() != 1) {
        throw text::InputError(
            best.empty() ? "no column has amounts in a unit that can be used, such as mol% or wt%"
                         : "more than one column could hold the amounts; keep one, or give it the title mol% "
                           "or wt%. Among commas, a number with a decimal comma needs quotes");
    }
    std::tie(layout.amounts, layout.unit) = best.front();
}

Layout find_layout(const Sheet& sheet) {
    Layout layout{.width = sheet.width()};
    std::vector<std::size_t> candidates;
    for (std::size_t column = sheet.name_column + 1; column < layout.width; ++column) {
        const std::string title = sheet.title(column);
        const FluidHeading parts = split_fluid_heading(title);
        const bool has_unit =
            !parts.unit && !parts.unit_text.empty() && text::is_letter(parts.unit_text.front());
        const auto is_unit = [&](const Sheet::Row& row) {
            return !looks_like_amount(row.cell(column)) && !row.cell(column).empty() &&
                   parse_amount_unit(row.cell(column)).has_value();
        };
        const auto is_amount = [&](const Sheet::Row& row) { return looks_like_amount(row.cell(column)); };
        if (const auto measure = measure_named(has_unit ? parts.name : title)) {
            layout.figures.push_back({column, *measure, has_unit ? parts.unit_text : ""});
        } else if (std::ranges::any_of(sheet.body(), is_unit)) {
            layout.units = layout.units.value_or(column);
        } else if (std::ranges::any_of(sheet.body(), is_amount)) {
            candidates.push_back(column);
        }
    }
    choose_amounts(sheet, candidates, layout);
    return layout;
}

/// What the file's numbers prove. Where they prove nothing, semicolons go with decimal commas.
text::DecimalMark find_mark(const Sheet& sheet, const Layout& layout) {
    using enum text::DecimalMark;
    bool any_comma = false;
    for (const Sheet::Row& row : sheet.body()) {
        const std::string_view cell = row.cell(layout.amounts),
                               number = cell.substr(0, text::number_length(cell));
        if (const text::DecimalMark mark = text::decimal_mark_of(number); mark != unknown) return mark;
        any_comma = any_comma || number.find(',') != std::string_view::npos;
    }
    return any_comma && sheet.delimiter == ';' ? comma : unknown;
}

bool is_cut(std::string_view name) {
    const std::optional<Meaning> meaning = meaning_of(name);
    return meaning && meaning->carbon_number >= lightest_cut;
}

void add_row(const Sheet::Row& row, const std::string& name, const Layout& layout, text::DecimalMark mark,
             CompositionBuilder& builder) {
    if (row.cells.size() > layout.width)
        throw text::InputError(
            "it has more cells than the titles above it; does a number have a decimal comma?");
    const std::string_view value = row.cell(layout.amounts);
    const bool takes_unit = layout.units && !value.empty() && text::is_digit(value.back());
    builder.add(name, takes_unit ? fmt::format("{} {}", value, row.cell(*layout.units)) : value, layout.unit,
                mark);
    if (!is_cut(name)) return;
    for (const FigureColumn& column : layout.figures) {
        const std::string_view figure = row.cell(column.index);
        if (std::none_of(figure.begin(), figure.end(), text::is_digit)) continue;
        builder.add_figure(name, column.measure, fmt::format("{} {}", figure, column.unit), mark);
    }
}

/// Whether the file holds no table, but a composition as it would be typed: "methane=90".
bool starts_with_item(std::string_view content) {
    const std::size_t sign = without_assays(content).find('=');
    return sign != std::string::npos &&
           looks_like_amount(content.substr(sign + 1, content.find_first_of(",;\t\r\n", sign) - sign - 1)) &&
           text::trim(content.substr(0, sign)).find_first_of("\r\n") == std::string_view::npos &&
           heading_kind(content.substr(0, sign)) == ISH_HEADING_AMOUNT;
}

}  // namespace

Composition read_analysis_file(std::string_view bytes) {
    if (bytes.size() > max_analysis_bytes)
        throw text::InputError(fmt::format("an analysis may have at most {} MiB", max_analysis_bytes >> 20));
    const std::string content = text::decode_to_utf8(bytes);
    if (starts_with_item(content)) return parse_composition(content);
    const Sheet sheet = read_sheet(content);
    const Layout layout = find_layout(sheet);
    const text::DecimalMark mark = find_mark(sheet, layout);
    CompositionBuilder builder;
    std::vector<std::string> notes;
    bool after_total = false;
    for (std::size_t i = 0; i < sheet.rows.size(); ++i) {
        const Sheet::Row& row = sheet.rows[i];
        const std::string name(row.cell(sheet.name_column));
        const bool above = i < sheet.first_line_of_body;
        after_total = after_total || (!above && is_total_heading(name));
        const bool has_amount = looks_like_amount(row.cell(layout.amounts));
        const std::int32_t kind = heading_kind(name);
        // Reports put the sample's data above the analysis, and its heating value and the like below.
        const bool inside = !above && !after_total;
        if (kind == ISH_HEADING_OTHER ? !(inside && has_amount) : above && !has_amount) {
            if (above && has_amount && !sheet.has_titles())
                notes.push_back(
                    fmt::format("line {}, {}, is taken as a title", row.line, text::in_quotes(name)));
            continue;
        }
        builder.set_line_number(row.line);
        text::located(fmt::format("line {}", row.line), [&] { add_row(row, name, layout, mark, builder); });
    }
    Composition composition = builder.finish(true);
    composition.notes.insert(composition.notes.end(), notes.begin(), notes.end());
    return composition;
}

}  // namespace isenthalp::library
