// Whether a column of a table, or a line of a report, belongs to a composition.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "thermo/compounds/compound.hpp"

namespace isenthalp::library {

/// An ish_heading_kind. `own` are a package's compounds, whose names count beside the built-in ones.
std::int32_t heading_kind(std::string_view heading, std::span<const thermo::Compound> own = {});

/// "Total" or "Sum", perhaps with a unit.
bool is_total_heading(std::string_view heading);

}  // namespace isenthalp::library
