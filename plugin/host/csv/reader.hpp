#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/host/csv/heading.hpp"
#include "plugin/text/encoding.hpp"
#include "plugin/text/numbers.hpp"
#include "plugin/text/record.hpp"
#include "plugin/text/units.hpp"

namespace isenthalp::host {

/// A column of values of one ish_quantity.
struct NumberColumn {
    std::size_t index;
    std::int32_t quantity;
    text::Unit unit;
};

/// Streams a table as people and spreadsheets save it. The start of the file settles the encoding,
/// the delimiter, the header's row, a row of units below it, and the decimal mark.
class CsvReader {
public:
    /// Returns the next bytes: fewer than asked for only at the end.
    using Source = std::function<std::string(std::size_t)>;
    /// Whether a heading is one of those that hold the caller's numbers. The header is the first row
    /// with two of them.
    using Recogniser = std::function<bool(const Heading&)>;

    /// Hears what had to be assumed about the file.
    using Warn = std::function<void(const std::string&)>;

    /// `loosely`, if given, accepts more headings, for a table in which `recognise` finds no header.
    CsvReader(Source source, const Recogniser& recognise, std::optional<text::DecimalMark> stated_mark,
              Warn warn, const Recogniser& loosely = {});

    const std::vector<Heading>& header() const { return header_; }
    bool may_group_with_points() const { return delimiter_ == ';' && mark_ == text::DecimalMark::unknown; }
    bool has_decimal_commas() const { return mark_ == text::DecimalMark::comma; }

    /// Moves to the next row that is not blank. False at the end.
    bool next();
    const text::Record& row() const { return row_; }
    /// Whether the current row is a spreadsheet's sum of others: a last row "Total", or any "Subtotal".
    bool at_total() const;
    /// A cell of the first row of data.
    std::string_view first_cell(std::size_t column) const {
        return column < first_row_.size() ? first_row_[column] : std::string_view();
    }
    /// Shows `visit` up to `count` of the rows to come, as far as they have been read, and stays where it is.
    void preview(std::size_t count, const std::function<void(const text::Record&)>& visit) const;
    /// Where the current row starts.
    std::size_t line() const { return line_; }

    NumberColumn number_column(std::size_t index, std::int32_t quantity) const;

    // These throw text::InputError about the current row.
    /// Refuses a row with more cells than the header, since its values may have shifted.
    void check_width() const;
    /// A cell in molar SI. A unit in the cell overrides the column's.
    double value(const NumberColumn& column, double molar_mass) const;
    double number(std::string_view cell) const;

private:
    void read_more();
    std::string_view unread() const { return std::string_view(text_).substr(used_); }
    void find_header(const Recogniser& recognise, const Recogniser& loosely);
    void take_units_row(const std::vector<std::size_t>& columns);
    void find_decimal_mark(const std::vector<std::size_t>& columns);

    Source source_;
    Warn warn_;
    text::Decoder decoder_;
    std::string text_;
    std::size_t used_ = 0;
    bool ended_ = false;

    char delimiter_ = ',';
    text::DecimalMark mark_;
    bool mark_stated_;
    char grouping_ = 0;  ///< what is known to separate thousands, if anything is
    std::vector<Heading> header_;
    std::vector<std::string> first_row_;

    text::Record row_;
    std::size_t row_start_ = 0, line_ = 0, next_line_ = 1;
};

}  // namespace isenthalp::host
