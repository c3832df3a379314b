#pragma once

#include <string>
#include <string_view>

namespace isenthalp::host {

/// A column's title, or a requested property.
struct Heading {
    std::string text;  ///< as written
    std::string name;
    std::string unit;
};

/// Splits "T[C]", "T (degC)", "T/K", "T, K", "T in K" or "T_K".
Heading split_heading(std::string_view written);

/// "name[unit]", or the name alone if there is no unit.
std::string join_heading(std::string_view name, std::string_view unit);

}  // namespace isenthalp::host
