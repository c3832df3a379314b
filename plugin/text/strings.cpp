#include "plugin/text/strings.hpp"

#include <algorithm>
#include <array>

namespace isenthalp::text {
namespace {

/// No-break, figure, thin, zero-width, narrow no-break and ideographic spaces, and a stray BOM.
constexpr std::array<std::string_view, 7> wide_spaces{"\u00A0", "\u2007", "\u2009", "\u200B",
                                                      "\u202F", "\u3000", "\uFEFF"};

constexpr bool is_plain_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
constexpr bool continues_character(char c) { return (static_cast<unsigned char>(c) & 0xC0) == 0x80; }

std::size_t trailing_space(std::string_view text) {
    if (text.empty()) return 0;
    if (is_ascii(text.back())) return is_plain_space(text.back()) ? 1 : 0;
    for (const std::string_view space : wide_spaces) {
        if (text.ends_with(space)) return space.size();
    }
    return 0;
}

}  // namespace

std::size_t leading_space(std::string_view text) {
    if (text.empty()) return 0;
    if (is_ascii(text.front())) return is_plain_space(text.front()) ? 1 : 0;
    for (const std::string_view space : wide_spaces) {
        if (text.starts_with(space)) return space.size();
    }
    return 0;
}

std::string_view trim(std::string_view text) {
    while (const std::size_t size = leading_space(text)) text.remove_prefix(size);
    while (const std::size_t size = trailing_space(text)) text.remove_suffix(size);
    return text;
}

std::string collapse_spaces(std::string_view text) {
    std::string result;
    for (text = trim(text); !text.empty();) {
        const std::size_t space = leading_space(text);
        if (space == 0) {
            result += text.front();
        } else if (!result.ends_with(' ')) {
            result += ' ';
        }
        text.remove_prefix(std::max<std::size_t>(space, 1));
    }
    return result;
}

std::string to_lower(std::string_view text) {
    std::string result(text);
    for (char& c : result) c = to_lower(c);
    return result;
}

bool equal_ignoring_case(std::string_view a, std::string_view b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](char x, char y) { return to_lower(x) == to_lower(y); });
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::string plain_words(std::string_view name) {
    std::string words;
    for (const char c : name) {
        const bool starts_word = c != to_lower(c) && !words.empty();
        if (starts_word) words += ' ';
        words += starts_word ? to_lower(c) : c;
    }
    return words;
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> pieces;
    if (text.empty()) return pieces;
    for (;;) {
        const std::size_t end = text.find(separator);
        pieces.emplace_back(trim(text.substr(0, end)));
        if (end == std::string_view::npos) return pieces;
        text.remove_prefix(end + 1);
    }
}

std::string join(const std::vector<std::string>& pieces, std::string_view separator) {
    std::string result;
    for (const std::string& piece : pieces) {
        if (&piece != pieces.data()) result += separator;
        result += piece;
    }
    return result;
}

std::size_t display_width(std::string_view text) {
    return text.size() - std::count_if(text.begin(), text.end(), continues_character);
}

std::string in_quotes(std::string_view text) {
    constexpr std::size_t longest = 60;
    std::size_t shown = std::min(text.size(), longest);
    while (shown > 0 && shown < text.size() && continues_character(text[shown])) --shown;
    std::string result = "'";
    for (const char c : text.substr(0, shown)) result += is_ascii(c) && (c < ' ' || c == '\x7F') ? '?' : c;
    return result + (shown < text.size() ? "...'" : "'");
}

}  // namespace isenthalp::text
