/// The headings of a table's columns, as people write them.
#pragma once

#include <string>
#include <string_view>

namespace isenthalp::text {

/// A column's title, or a requested property.
struct Heading {
    std::string text;  ///< as written
    std::string name;
    std::string unit;
};

/// Splits "T[C]", "T (degC)", "T/K", "T, K", "T in K", "T_K" or "Flow kg/h". A dash stands for no unit.
Heading split_heading(std::string_view written);

/// A name in lower case, with an underscore for each space, and with a datasheet's way to name the two
/// sides of a valve turned into ours: T1 and "Inlet temperature" give t_in and temperature_in, P2 gives
/// p_out, and "Pressure drop" gives dp.
std::string usual_spelling(std::string_view name);

/// Of any kind: by moles, by mass, or as a standard or an actual volume.
bool is_unit_of_flow(std::string_view unit);

/// "name[unit]", or the name alone if there is no unit.
std::string join_heading(std::string_view name, std::string_view unit);

}  // namespace isenthalp::text
