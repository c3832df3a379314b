#pragma once

#include <string>
#include <string_view>

namespace isenthalp::host {

/// Builds CSV in one form, whatever the input's: UTF-8, commas, decimal points and line feeds.
class CsvWriter {
public:
    /// Text that a spreadsheet would run as a formula gets an apostrophe in front.
    CsvWriter& text(std::string_view cell);
    /// An empty cell unless `value` is finite.
    CsvWriter& number(double value);
    /// Cells from another writer's unfinished row.
    CsvWriter& cells(std::string_view written);
    void end_row() { out_.back() = '\n'; }

    const std::string& str() const { return out_; }
    void clear() { out_.clear(); }

private:
    std::string out_;  ///< each cell ends in a comma, which `end_row` replaces
};

}  // namespace isenthalp::host
