/// Small operations on UTF-8 text. None depends on the locale.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace isenthalp::text {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
constexpr bool is_letter(char c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; }

/// Bytes in the space that `text` starts with, or 0. No-break, thin and zero-width spaces count.
std::size_t leading_space(std::string_view text);
std::string_view trim(std::string_view text);
/// Trimmed, with each run of spaces of any kind as one plain space.
std::string collapse_spaces(std::string_view text);

std::string to_lower(std::string_view text);
bool equal_ignoring_case(std::string_view a, std::string_view b);
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);

/// A name in the interface as people read it: "equalPercentage" gives "equal percentage".
std::string plain_words(std::string_view name);

/// The trimmed pieces between separators; none for empty text.
std::vector<std::string> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& pieces, std::string_view separator);

/// Characters rather than bytes, for aligning columns.
std::size_t display_width(std::string_view text);
/// A user's text as it appears in a message: in quotes, cut short, and without control characters.
std::string in_quotes(std::string_view text);

}  // namespace isenthalp::text
