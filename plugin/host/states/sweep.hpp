/// Families of lines on the command line: T=250K T=300K P=1..100bar.
#pragma once

#include <string>
#include <vector>

#include "plugin/host/states/specification.hpp"

namespace isenthalp::host {

namespace option {
inline constexpr Option points{"points", "N", "points in a range; 51 by default"};
inline constexpr Option logarithmic{"log", "", "space the points of a range by equal ratios"};
}  // namespace option

/// A property and the values that it takes, in molar SI.
struct Variable {
    PropertyRequest column;  ///< in the unit that was typed first
    std::vector<double> values;
};

/// One variable for each name. A name may repeat, and a value may be a range: FROM..TO.
std::vector<Variable> parse_variables(const Arguments& arguments, const PropertyNames& names,
                                      const std::vector<Assignment>& assignments, double molar_mass);

/// From `from` to `to`, as --points and --log say.
std::vector<double> spaced_values(const Arguments& arguments, double from, double to);

}  // namespace isenthalp::host
