#include "plugin/text/pipe_sizes.hpp"

#include <isenthalp/isenthalp.h>

#include <algorithm>
#include <string>

#include "plugin/text/numbers.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/units.hpp"

namespace isenthalp::text {
namespace {

std::optional<double> take_digits(std::string_view& rest) {
    const std::size_t length = std::min(rest.find_first_not_of("0123456789"), rest.size());
    if (length == 0) return std::nullopt;
    const double number = parse_number(rest.substr(0, length));
    rest.remove_prefix(length);
    return number;
}

/// Takes "3/4", "1 1/2" or "1-1/2" from the front of `text`, and leaves anything else there.
std::optional<double> take_fraction(std::string_view& text) {
    std::string_view rest = text;
    std::optional<double> numerator = take_digits(rest);
    double whole = 0;
    if (numerator && (rest.starts_with(' ') || rest.starts_with('-'))) {
        rest.remove_prefix(1);
        whole = *numerator;
        numerator = take_digits(rest);
    }
    if (!numerator || !rest.starts_with('/')) return std::nullopt;
    rest.remove_prefix(1);
    const std::optional<double> denominator = take_digits(rest);
    // 11/2 is more likely 1 1/2 without its space than five and a half.
    if (!denominator || *numerator >= *denominator) return std::nullopt;
    text = rest;
    return whole + *numerator / *denominator;
}

}  // namespace

std::optional<double> parse_pipe_size(std::string_view text) {
    std::string plain = to_lower(collapse_spaces(text));
    plain =
        replace_all(replace_all(replace_all(plain, "\u00BD", " 1/2"), "\u00BC", " 1/4"), "\u00BE", " 3/4");
    plain = collapse_spaces(plain);
    const std::string_view prefix = plain.starts_with("dn") ? "dn" : plain.starts_with("nps") ? "nps" : "";
    std::string_view rest = trim(std::string_view(plain).substr(prefix.size()));
    std::optional<double> number = prefix == "dn" ? take_digits(rest) : take_fraction(rest);
    if (const std::size_t length = number_length(rest); !number && prefix == "nps" && length > 0) {
        number = parse_number(rest.substr(0, length));
        rest.remove_prefix(length);
    }
    rest = trim(rest);
    if (rest.empty() && !prefix.empty()) rest = prefix == "dn" ? "mm" : "in";
    if (!number || rest.empty()) return std::nullopt;
    return parse_unit(rest, ISH_QUANTITY_LENGTH).to_si(*number);
}

}  // namespace isenthalp::text
