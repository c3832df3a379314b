/// Splitting text into CSV records (RFC 4180, with any delimiter and any line ending).
#pragma once

#include <cstddef>
#include <forward_list>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/text/input_error.hpp"

namespace isenthalp::text {

inline constexpr std::size_t max_record_bytes = std::size_t{1} << 20;
inline constexpr std::size_t max_columns = 16384;

/// A row has more than `max_columns` cells.
class TooWide : public InputError {
public:
    using InputError::InputError;
};

struct Record {
    /// Trimmed and unquoted. They view the text that was split, or `unescaped`.
    std::vector<std::string_view> cells;
    std::forward_list<std::string> unescaped;
    std::size_t lines = 0;  ///< more than one if a quoted cell holds line breaks

    /// Empty for a cell beyond the end of a short row.
    std::string_view cell(std::size_t column) const {
        return column < cells.size() ? cells[column] : std::string_view();
    }
    /// An empty row, or a comment.
    bool blank() const;
};

/// Splits the first record of `text` and returns its bytes, or 0 if more text is needed to finish it.
/// `last` says that there is no more. Throws InputError for an open quote, or beyond the limits.
std::size_t split_record(std::string_view text, char delimiter, bool last, Record& record);

}  // namespace isenthalp::text
