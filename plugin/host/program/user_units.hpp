/// Finds out which units the user thinks in, from --units or from what they typed.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "plugin/host/program/arguments.hpp"
#include "plugin/text/shown_units.hpp"

namespace isenthalp::host {

/// A value with its unit, such as "60 F", or a column's unit alone.
struct TypedValue {
    /// An ish_quantity. For ISH_QUANTITY_MOLAR_FLOW, the unit tells which kind of flow it is.
    std::int32_t quantity;
    std::string text;
};

/// The system of --units. Without it, each quantity in the unit that was first typed for it, and the
/// others in display_system. Nothing if no unit was typed.
std::optional<text::ShownUnits> user_units(const Arguments& arguments, const std::vector<TypedValue>& typed);

/// The ish_unit_system of --units; without it, that of the first of the `typed` quantities (such as
/// "60 F") whose unit tells; failing that, SI.
std::int32_t display_system(const Arguments& arguments, const std::vector<std::string>& typed);

}  // namespace isenthalp::host
