#include "plugin/host/csv/reader.hpp"

#include <fmt/core.h>
#include <isenthalp/isenthalp.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "plugin/text/input_error.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

using text::DecimalMark;
using text::Record;

constexpr std::size_t read_block_bytes = std::size_t{1} << 18;
constexpr int most_title_lines = 200;
/// Read beyond a row, so that it is known whether it is the last.
constexpr std::size_t lookahead_bytes = 4096;
constexpr int rows_sampled_for_mark = 2000;

struct HeaderCandidate {
    std::vector<Heading> headings;
    std::size_t recognised = 0;
    char delimiter = ',';
    std::size_t end = 0;        ///< bytes up to the first row of data
    int line = 0;               ///< how many stand above it
    std::string too_wide = {};  ///< the complaint, if a line was
};

HeaderCandidate try_header(std::string_view text, std::size_t start, char delimiter, bool last,
                           const CsvReader::Recogniser& recognise) {
    HeaderCandidate candidate{.headings = {}, .delimiter = delimiter};
    // NumPy and gnuplot write the header as a comment.
    if (text[start] == '#' && text.substr(start + 1).starts_with(' ')) start += 2;
    Record record;
    try {
        candidate.end = start + split_record(text.substr(start), delimiter, last, record);
    } catch (const text::TooWide& error) {
        candidate.too_wide = error.what();
        return candidate;
    } catch (const text::InputError&) {
        return candidate;  // A title need not be valid CSV.
    }
    if (candidate.end == start) return candidate;
    for (const std::string_view cell : record.cells) {
        candidate.headings.push_back(split_heading(cell));
        candidate.recognised += recognise(candidate.headings.back()) ? 1 : 0;
    }
    while (!candidate.headings.empty() && candidate.headings.back().text.empty())
        candidate.headings.pop_back();
    return candidate;
}

std::size_t after_line(std::string_view text, std::size_t start) {
    const std::size_t end = std::min(text.find_first_of("\r\n", start), text.size());
    return end + (text.substr(end).starts_with("\r\n") ? 2 : 1);
}

/// The first line with two known headings among `lines` lines, or else the likeliest.
HeaderCandidate search_header(std::string_view text, bool last, int lines,
                              const CsvReader::Recogniser& recognise) {
    HeaderCandidate best;
    std::string too_wide;
    std::size_t start = 0;
    for (int line = 0; line < lines && start < text.size() && best.recognised < 2; ++line) {
        for (const char delimiter : {',', ';', '\t', '|'}) {
            HeaderCandidate candidate = try_header(text, start, delimiter, last, recognise);
            candidate.line = line;
            if (too_wide.empty() && !candidate.too_wide.empty())
                too_wide = fmt::format("line {}: {}", line + 1, candidate.too_wide);
            if (candidate.recognised > best.recognised || best.headings.empty()) best = std::move(candidate);
        }
        start = after_line(text, start);
    }
    best.too_wide = too_wide;
    return best;
}

std::string_view without_brackets(std::string_view cell) {
    const bool bracketed =
        (cell.starts_with('[') && cell.ends_with(']')) || (cell.starts_with('(') && cell.ends_with(')'));
    return bracketed ? text::trim(cell.substr(1, cell.size() - 2)) : cell;
}

bool is_unit_of_state(std::string_view cell) {
    return text::is_unit_of(cell, ISH_QUANTITY_TEMPERATURE) || text::is_unit_of(cell, ISH_QUANTITY_PRESSURE);
}

/// Enough to tell a row of units from one of data; the library reads the unit itself.
bool is_unit_of_amount(std::string_view cell) {
    const std::string word = text::to_lower(cell);
    return std::ranges::none_of(word, text::is_digit) &&
           (word.find('%') != std::string::npos || word.find("ppm") != std::string::npos ||
            word.find("frac") != std::string::npos);
}

}  // namespace

CsvReader::CsvReader(Source source, const Recogniser& recognise, std::optional<DecimalMark> stated_mark,
                     Warn warn, const Recogniser& loosely)
    : source_(std::move(source)),
      warn_(std::move(warn)),
      mark_(stated_mark.value_or(DecimalMark::unknown)),
      mark_stated_(stated_mark.has_value()) {
    while (!ended_ && text_.size() < read_block_bytes) read_more();
    find_header(recognise, loosely);
    const bool by_loose_names = loosely && std::count_if(header_.begin(), header_.end(), recognise) < 2;
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < header_.size(); ++i) {
        if (recognise(header_[i]) || (by_loose_names && loosely(header_[i]))) columns.push_back(i);
    }
    take_units_row(columns);
    if (mark_stated_) {
        grouping_ = mark_ == DecimalMark::comma ? '.' : ',';
    } else {
        find_decimal_mark(columns);
    }
}

void CsvReader::read_more() {
    text_.erase(0, used_);
    used_ = 0;
    const std::string bytes = source_(read_block_bytes);
    ended_ = bytes.size() < read_block_bytes;
    decoder_.decode(bytes, ended_, text_);
    if (decoder_.assumed_code_page()) warn_("the text is not UTF-8, so it is read as Windows-1252");
}

/// Failing a row with two known headings, takes the likeliest, so that the caller can say what is missing.
void CsvReader::find_header(const Recogniser& recognise, const Recogniser& loosely) {
    HeaderCandidate best = search_header(text_, ended_, most_title_lines + 1, recognise);
    if (best.recognised < 2 && loosely) best = search_header(text_, ended_, most_title_lines + 1, loosely);
    if (best.recognised < 2) {
        if (!best.too_wide.empty()) throw text::InputError(best.too_wide);
        const HeaderCandidate late =
            search_header(text_, ended_, std::numeric_limits<int>::max(), loosely ? loosely : recognise);
        if (late.recognised >= 2) {
            throw text::InputError(fmt::format("{} lines stand above the header, and the limit is {}",
                                               late.line, most_title_lines));
        }
    }
    const bool cut_short =
        !ended_ && best.recognised == 0 && std::count(text_.begin(), text_.end(), '\n') <= most_title_lines;
    if (best.headings.empty() || cut_short) {
        throw text::InputError(text::trim(text_).empty()
                                   ? "the table is empty"
                                   : fmt::format("no header in the first {} lines and {} KiB",
                                                 most_title_lines, read_block_bytes >> 10));
    }
    header_ = std::move(best.headings);
    delimiter_ = best.delimiter;
    used_ = best.end;
    for (std::size_t at = 0; at < used_; at = after_line(text_, at)) ++next_line_;
}

/// Without this, the numbers below "T,P" and "C,bar" would pass for kelvins and pascals.
void CsvReader::take_units_row(const std::vector<std::size_t>& columns) {
    if (!next()) return;
    const auto holds_number = [&](std::size_t i) {
        const std::string_view cell = row_.cell(i), number = cell.substr(0, text::number_length(cell));
        return std::any_of(number.begin(), number.end(), text::is_digit) && !cell.starts_with("1/");
    };
    const auto holds_unit = [&](std::size_t i) { return is_unit_of_state(without_brackets(row_.cell(i))); };
    const auto holds_dash = [&](std::size_t i) { return without_brackets(row_.cell(i)) == "-"; };
    if (std::any_of(columns.begin(), columns.end(), holds_number) ||
        ((columns.empty() || !std::all_of(columns.begin(), columns.end(), holds_dash)) &&
         std::none_of(columns.begin(), columns.end(), holds_unit) &&
         std::ranges::none_of(row_.cells, is_unit_of_amount))) {
        first_row_.assign(row_.cells.begin(), row_.cells.end());
        used_ = row_start_;
        next_line_ = line_;
        return;
    }
    for (std::size_t i = 0; i < header_.size(); ++i) {
        const std::string_view unit = without_brackets(row_.cell(i));
        Heading& heading = header_[i];
        if (heading.unit.empty()) {
            heading = split_heading(join_heading(heading.name, unit));
        } else if (heading.text.ends_with(')') && !unit.empty() && unit != "-" && unit != heading.unit) {
            // The brackets may be part of a compound's name, as in "Methane (C1)", whose unit is this one.
            heading.text = join_heading(heading.text, unit);
        }
    }
}

void CsvReader::find_decimal_mark(const std::vector<std::size_t>& columns) {
    // Among commas, only a quoted cell can hold a decimal comma.
    if (delimiter_ == ',' && unread().find('"') == std::string_view::npos) return;
    bool proves_point = false, proves_comma = false;
    bool point_anywhere = false, comma_anywhere = false;
    std::string with_point, with_comma;
    Record record;
    std::string_view rest = unread().substr(0, read_block_bytes);
    for (int rows = 0; rows < rows_sampled_for_mark && !rest.empty(); ++rows) {
        const std::size_t end = std::min(after_line(rest, 0), rest.size());
        // A line that is cut short or holds an open quote is reported when its row is read.
        const std::string line = fmt::format("{}\n", rest.substr(0, end));
        rest.remove_prefix(end);
        if (line.size() > text::max_columns || split_record(line, delimiter_, false, record) == 0) continue;
        for (const std::string_view cell : record.cells) {
            const DecimalMark mark = text::decimal_mark_of(cell);
            point_anywhere = point_anywhere || mark == DecimalMark::point;
            comma_anywhere = comma_anywhere || mark == DecimalMark::comma;
        }
        for (const std::size_t column : columns) {
            const std::string_view cell =
                record.cell(column).substr(0, text::number_length(record.cell(column)));
            const DecimalMark mark = text::decimal_mark_of(cell);
            proves_point = proves_point || mark == DecimalMark::point;
            proves_comma = proves_comma || mark == DecimalMark::comma;
            if (cell.find('.') != std::string_view::npos) with_point = cell;
            if (cell.find(',') != std::string_view::npos) with_comma = cell;
        }
    }
    if (proves_comma != proves_point) {
        mark_ = proves_comma ? DecimalMark::comma : DecimalMark::point;
        grouping_ = proves_comma ? '.' : ',';
    } else if (!proves_comma && delimiter_ == ';' && with_point.empty() != with_comma.empty()) {
        mark_ = with_point.empty() ? DecimalMark::comma : DecimalMark::point;
        warn_(fmt::format("{} is read as a number with decimals, not with thousands; --decimal settles it",
                          text::in_quotes(with_point + with_comma)));
    } else if (!proves_comma && point_anywhere && !comma_anywhere) {
        grouping_ = ',';
    }
}

bool CsvReader::next() {
    for (;;) {
        if (!ended_ && unread().size() < lookahead_bytes) read_more();
        if (ended_ && used_ == text_.size()) return false;
        std::size_t length = 0;
        try {
            length = split_record(unread(), delimiter_, ended_, row_);
        } catch (const text::InputError& error) {
            throw text::InputError(fmt::format("line {}: {}", next_line_, error.what()));
        }
        if (length == 0) {
            read_more();
            continue;
        }
        row_start_ = used_;
        used_ += length;
        line_ = next_line_;
        next_line_ += row_.lines;
        if (!row_.blank()) return true;
    }
}

void CsvReader::preview(std::size_t count, const std::function<void(const Record&)>& visit) const {
    Record record;
    for (std::string_view rest = unread(); count > 0 && !rest.empty(); --count) {
        std::size_t length = 0;
        try {
            length = split_record(rest, delimiter_, ended_, record);
        } catch (const text::InputError&) {
            return;  // it is reported when its row is read
        }
        if (length == 0) return;
        rest.remove_prefix(length);
        if (!record.blank()) visit(record);
    }
}

bool CsvReader::at_total() const {
    const auto first = std::find_if(row_.cells.begin(), row_.cells.end(),
                                    [](std::string_view cell) { return !cell.empty(); });
    if (first == row_.cells.end() || !text::is_letter(first->front())) return false;
    std::string label = text::to_lower(*first);
    std::erase_if(label, [](char c) { return c == ' ' || c == '-' || c == ':'; });
    if (label == "subtotal" || label == "grandtotal") return true;
    if (!ended_ || (label != "total" && label != "totals" && label != "sum")) return false;
    Record later;
    try {
        for (std::string_view rest = unread(); !rest.empty();) {
            rest.remove_prefix(split_record(rest, delimiter_, true, later));
            const std::string other = text::to_lower(later.cell(0));
            if (!later.blank() && other != "average" && other != "mean") return false;
        }
    } catch (const text::InputError&) {
        return false;  // there is a further row, and it is reported when it is read
    }
    return true;
}

NumberColumn CsvReader::number_column(std::size_t index, std::int32_t quantity) const {
    const Heading& heading = header_[index];
    return {index, quantity, text::located(fmt::format("column {}", text::in_quotes(heading.text)), [&] {
                return text::parse_unit(heading.unit, quantity);
            })};
}

void CsvReader::check_width() const {
    for (std::size_t i = header_.size(); i < row_.cells.size(); ++i) {
        if (row_.cells[i].empty()) continue;
        throw text::InputError(fmt::format("the row has {} cells but the header has {}{}", row_.cells.size(),
                                           header_.size(),
                                           delimiter_ == ',' ? "; is there a comma in a number?" : ""));
    }
}

double CsvReader::number(std::string_view cell) const {
    // Once the decimal mark is known, the other one can only group thousands.
    if (grouping_ != 0 && cell.find(grouping_) != std::string_view::npos && text::is_ambiguous_number(cell)) {
        if (!mark_stated_) {
            warn_(fmt::format("1{}000 is read as a thousand, since other numbers have decimal {}", grouping_,
                              grouping_ == ',' ? "points" : "commas"));
        }
        return text::parse_number(text::replace_all(cell, std::string_view(&grouping_, 1), ""));
    }
    try {
        return text::parse_number(cell, mark_);
    } catch (const text::InputError& error) {
        if (!text::is_ambiguous_number(cell)) throw;
        throw text::InputError(fmt::format("{}, or use --decimal", error.what()));
    }
}

double CsvReader::value(const NumberColumn& column, double molar_mass) const {
    const std::string_view cell = row_.cell(column.index);
    return text::located(header_[column.index].text, [&] {
        if (const auto worded = text::parse_worded_quantity(cell, column.quantity)) return *worded;
        const std::size_t length = text::number_length(cell);
        const bool has_unit = length != 0 && length != cell.size();
        const text::Unit unit =
            has_unit ? text::parse_unit(cell.substr(length), column.quantity) : column.unit;
        const double result = unit.to_si(number(has_unit ? cell.substr(0, length) : cell), molar_mass);
        if (unit.by_mass() && !(molar_mass > 0)) throw text::InputError("a value by mass needs --fluid");
        if (!std::isfinite(result))
            throw text::InputError(fmt::format("{} is too large", text::in_quotes(cell)));
        return result;
    });
}

}  // namespace isenthalp::host
