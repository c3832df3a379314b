#include "plugin/host/csv/writer.hpp"

#include <algorithm>
#include <cmath>

#include "plugin/text/numbers.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

bool could_be_formula(std::string_view cell) {
    cell = text::trim(cell);
    if (cell.empty() || text::is_digit(cell.front())) return false;
    if (cell.front() == '-' || cell.front() == '+') return text::number_length(cell) != cell.size();
    // East Asian editions of Excel take the full-width signs too.
    for (const std::string_view sign : {"=", "@", "\uFF1D", "\uFF20", "\uFF0B", "\uFF0D"}) {
        if (cell.starts_with(sign)) return true;
    }
    return false;
}

bool needs_quotes(char c) { return c == ',' || c == '"' || c == ';' || c == '\n' || c == '\r' || c == '\t'; }

}  // namespace

CsvWriter& CsvWriter::text(std::string_view cell) {
    const bool quote = std::any_of(cell.begin(), cell.end(), needs_quotes);
    if (quote) out_ += '"';
    if (could_be_formula(cell)) out_ += '\'';
    if (quote) {
        out_.append(text::replace_all(cell, "\"", "\"\"")) += '"';
    } else {
        out_ += cell;
    }
    out_ += ',';
    return *this;
}

CsvWriter& CsvWriter::number(double value) {
    if (std::isfinite(value)) text::append_number(out_, value);
    out_ += ',';
    return *this;
}

CsvWriter& CsvWriter::cells(std::string_view written) {
    out_ += written;
    return *this;
}

}  // namespace isenthalp::host
