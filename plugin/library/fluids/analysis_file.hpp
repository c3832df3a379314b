// A laboratory's sheet, saved as CSV: a name and an amount on each line. docs/fluids.md has the forms.
#pragma once

#include <string_view>

#include "plugin/library/fluids/composition.hpp"

namespace isenthalp::library {

inline constexpr std::size_t max_analysis_bytes = std::size_t{1} << 20;

/// From the bytes of the file. Throws text::InputError, which starts with the line if there is one.
Composition read_analysis_file(std::string_view bytes);

}  // namespace isenthalp::library
