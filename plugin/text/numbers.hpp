/// Numbers as people write them, read and written without the locale.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace isenthalp::text {

/// What the rest of a file says about a number that could be read in two ways.
enum class DecimalMark {
    unknown,  ///< 1.000 is one, and 1,000 is refused
    point,    ///< 1.000 is one, and 1,000 is refused; so is 1,5
    comma     ///< 1,000 is one, and 1.000 is refused; so is 1.5
};

/// A finite number, with a decimal point or comma, and perhaps with grouped thousands (1 234,5 or
/// 1,234.5). Throws InputError for anything else, and for what is ambiguous.
double parse_number(std::string_view text, DecimalMark mark = DecimalMark::unknown);

/// The decimal mark that `text` proves, if it is a number: `unknown` for 12, 1.000 and 1,000.
DecimalMark decimal_mark_of(std::string_view text);

/// Whether the mark in `text` could as well separate thousands, as in 1.000 and 1,000.
bool is_ambiguous_number(std::string_view text);

/// Bytes at the start of `text` that belong to a number, such as the first four of "1e-3 bar".
std::size_t number_length(std::string_view text);

/// The shortest text that reads back as exactly `value`.
std::string format_exact(double value);

/// For people: `digits` significant digits, with an exponent only for the very large and small.
std::string format_number(double value, int digits = 6);

/// For tables: appends 12 significant digits, without trailing zeros.
void append_number(std::string& out, double value);

}  // namespace isenthalp::text
