#include "plugin/text/numbers.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>

#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::text {
namespace {

constexpr std::string_view typeset_minus = "\u2212";
constexpr std::size_t longest_number = 400;

std::optional<double> read_plain(std::string_view text) {
    double value = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value);
    if (error != std::errc{} || stop != end || !std::isfinite(value)) return std::nullopt;
    return value;
}

/// Whether `digits` is like 1,234 or 12,345,678, with `separator` for the comma.
bool is_grouped(std::string_view digits, char separator) {
    const std::size_t first = digits.find(separator);
    if (first == 0 || first > 3 || digits.front() == '0' || (digits.size() - first) % 4 != 0) return false;
    for (std::size_t i = 0; i < digits.size(); ++i) {
        const bool between_groups = i >= first && (i - first) % 4 == 0;
        if (between_groups ? digits[i] != separator : !is_digit(digits[i])) return false;
    }
    return true;
}

struct Reading {
    double value;
    DecimalMark mark;  ///< the one that the value assumes, if it assumes any
    bool ambiguous;    ///< the mark might also separate thousands
};

std::optional<Reading> read_as_written(std::string_view text) {
    if (text.size() > longest_number) return std::nullopt;
    std::string body = replace_all(collapse_spaces(text), typeset_minus, "-");
    const std::string sign = body.starts_with('-') ? "-" : "";
    if (body.starts_with('-') || body.starts_with('+')) body.erase(0, 1);
    const std::size_t exponent_at = std::min(body.find_first_of("eE"), body.size());
    const std::string exponent = body.substr(exponent_at);
    body.resize(exponent_at);
    if (body.empty() || body.front() == '-') return std::nullopt;

    const std::size_t last = body.find_last_of(".,");
    const bool has_decimals = last != std::string::npos && body.find(body[last]) == last;
    std::string whole = has_decimals ? body.substr(0, last) : body;
    const std::string decimals = has_decimals ? replace_all(body.substr(last), ",", ".") : "";
    if (const std::size_t at = whole.find_first_of(".,' "); at != std::string::npos) {
        const char separator = whole[at];
        if (!is_grouped(whole, separator)) return std::nullopt;
        std::erase(whole, separator);
    }
    const std::optional<double> value = read_plain(sign + whole + decimals + exponent);
    if (!value) return std::nullopt;
    if (!has_decimals) return Reading{*value, DecimalMark::unknown, false};
    return Reading{*value, body[last] == ',' ? DecimalMark::comma : DecimalMark::point,
                   exponent.empty() && is_grouped(body, body[last])};
}

template <class... Format>
void append_chars(std::string& out, double value, Format... format) {
    std::array<char, 48> buffer;
    // Adding zero turns -0 into 0.
    out.append(buffer.data(),
               std::to_chars(buffer.data(), buffer.data() + buffer.size(), value + 0.0, format...).ptr);
}

}  // namespace

double parse_number(std::string_view text, DecimalMark mark) {
    if (mark != DecimalMark::comma) {
        if (const std::optional<double> value = read_plain(text)) return *value;
    }
    text = trim(text);
    if (text.empty()) throw InputError("a number is missing");
    const std::optional<Reading> reading = read_as_written(text);
    if (!reading) throw InputError(in_quotes(text) + " is not a number");
    if (reading->mark == DecimalMark::unknown || reading->mark == mark) return reading->value;
    const bool comma = reading->mark == DecimalMark::comma;
    const std::string name = comma ? "comma" : "point";
    if (reading->ambiguous && (comma || mark == DecimalMark::comma)) {
        throw InputError(in_quotes(text) + " is ambiguous: the " + name +
                         " may mark decimals or thousands; write " +
                         replace_all(text, comma ? "," : ".", "") + " or " +
                         replace_all(text, comma ? "," : ".", comma ? "." : ","));
    }
    if (mark != DecimalMark::unknown) {
        throw InputError(in_quotes(text) + " has a decimal " + name + ", unlike the other numbers");
    }
    return reading->value;
}

DecimalMark decimal_mark_of(std::string_view text) {
    const std::optional<Reading> reading = read_as_written(text);
    return reading && !reading->ambiguous ? reading->mark : DecimalMark::unknown;
}

bool is_ambiguous_number(std::string_view text) {
    const std::optional<Reading> reading = read_as_written(text);
    return reading && reading->ambiguous;
}

std::size_t number_length(std::string_view text) {
    const auto digit_at = [&](std::size_t i) { return i < text.size() && is_digit(text[i]); };
    const auto sign_at = [&](std::size_t i) -> std::size_t {
        const std::string_view rest = text.substr(i);
        if (rest.starts_with(typeset_minus)) return typeset_minus.size();
        return rest.starts_with('-') || rest.starts_with('+') ? 1 : 0;
    };
    std::size_t end = sign_at(0);
    while (end < text.size()) {
        const std::size_t gap = text[end] == '\'' ? 1 : leading_space(text.substr(end));
        const bool next_group = gap > 0 && digit_at(end + gap) && digit_at(end + gap + 1);
        if (!next_group && !is_digit(text[end]) && text[end] != '.' && text[end] != ',') break;
        end += next_group ? gap : 1;
    }
    if (end < text.size() && to_lower(text[end]) == 'e' && digit_at(end + 1 + sign_at(end + 1))) {
        end += 1 + sign_at(end + 1);
        while (digit_at(end)) ++end;
    }
    return end;
}

std::string format_exact(double value) {
    std::string out;
    const double size = std::abs(value);
    if (size >= 1e-4 && size < 1e15) {
        append_chars(out, value, std::chars_format::fixed);
    } else {
        append_chars(out, value);
    }
    return out;
}

std::string format_number(double value, int digits) {
    std::string out;
    const double size = std::abs(value);
    if (size < 1e10 && size >= std::pow(10.0, digits) - 0.5) {
        append_chars(out, value, std::chars_format::fixed, 0);
    } else {
        append_chars(out, value, std::chars_format::general, digits);
    }
    return out;
}

void append_number(std::string& out, double value) {
    append_chars(out, value, std::chars_format::general, 12);
}

}  // namespace isenthalp::text
