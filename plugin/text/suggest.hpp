/// "Did you mean" for names that are not known.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace isenthalp::text {

/// Insertions, deletions, substitutions and swaps of neighbours that turn `a` into `b`.
std::size_t edit_distance(std::string_view a, std::string_view b);

/// The known name that `name` is most likely a slip for, or an empty string if none is close.
std::string nearest_name(std::string_view name, const std::vector<std::string>& known);

/// "unknown `kind` 'name'", then the nearest known name, or all of them if they are few.
std::string unknown_name_message(std::string_view kind, std::string_view name,
                                 const std::vector<std::string>& known);

/// The position of `name` in any letter case, an exact match first. Otherwise throws UnknownName.
std::size_t find_name(std::string_view kind, std::string_view name, const std::vector<std::string>& known);

/// As find_name, for the choices of a parameter, which people also write in words: "equal percentage",
/// "equal-percent" and "equal%" are all equalPercentage.
std::size_t find_option(std::string_view name, const std::vector<std::string>& known);

}  // namespace isenthalp::text
