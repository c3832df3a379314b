/// Numbers with units. `quantity` is an ish_quantity, `system` an ish_unit_system, and a molar
/// mass is in kg/mol, or 0 if there is none.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/text/units.hpp"

namespace isenthalp::text {

/// A number and its unit, such as "60 F", in molar SI. Only a pure number may lack a unit.
double parse_quantity(std::string_view text, std::int32_t quantity, double molar_mass = 0);

/// The part of parse_quantity for what is not a number and a unit: gives a pipe size such as DN100,
/// refuses a temperature such as "sat" with advice, and otherwise gives nothing.
std::optional<double> parse_worded_quantity(std::string_view text, std::int32_t quantity);

/// The values of a list such as "10,20,30bar", "10bar,2MPa" or "linear,equalPercentage"; beside decimal
/// commas, "1,5;2,5bar". A bare number gets the unit of the last value. Throws InputError for an empty
/// value, and for what looks like grouped thousands.
std::vector<std::string> split_values(std::string_view list);

/// "si", "metric" or "field" as an ish_unit_system.
std::int32_t parse_unit_system(std::string_view name);

struct DisplayUnit {
    std::string_view name;
    Unit unit;
};

/// The unit that a system shows. Metric and field go by mass if `by_mass`; SI is always molar.
DisplayUnit display_unit(std::int32_t quantity, std::int32_t system, bool by_mass = false);

/// For people, such as "-42.98 F"; by mass where the system prefers it and there is a molar mass.
std::string format_quantity(double value, std::int32_t quantity, std::int32_t system, double molar_mass = 0,
                            int digits = 6);

/// The molar SI unit of the C ABI, such as "Pa"; empty for a pure number.
std::string_view si_unit(std::int32_t quantity);

/// For files: text that parse_quantity reads back as exactly `value`.
std::string format_exact_quantity(double value, std::int32_t quantity);

}  // namespace isenthalp::text
