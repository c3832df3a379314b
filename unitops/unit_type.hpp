/// What a kind of unit operation consists of. Ports and parameters are constants, known by their
/// addresses. Their order in a UnitType is part of the interface: new ones go at the end.
#pragma once

#include <limits>
#include <optional>
#include <span>
#include <string_view>

#include "unitops/report.hpp"

namespace isenthalp::unitops {

class Unit;
class Solution;

struct Port {
    enum class Direction { in, out };

    std::string_view name;
    std::string_view description;
    Direction direction;
    bool optional = false;
    int side = 0;  ///< the ports of one side carry the same compounds
};

struct Parameter {
    enum class Type { real, option, boolean };

    std::string_view name;
    std::string_view description;
    Quantity quantity = Quantity::none;
    std::optional<double> lowest = {}, highest = {}, default_value = {};
    Type type = Type::real;
    std::span<const std::string_view> options = {};
    bool is_result = false;
    bool needs_flow = false;  ///< a result that is zero without a flow, and so means nothing if none is known
};

constexpr Parameter result(std::string_view name, std::string_view description,
                           Quantity quantity = Quantity::none) {
    return {.name = name, .description = description, .quantity = quantity, .is_result = true};
}

/// A result that is yes or no.
constexpr Parameter flag(std::string_view name, std::string_view description) {
    return {.name = name, .description = description, .type = Parameter::Type::boolean, .is_result = true};
}

/// An input or a result that is one of `options`.
constexpr Parameter choice(Parameter parameter, std::span<const std::string_view> options) {
    parameter.type = Parameter::Type::option;
    parameter.options = options;
    return parameter;
}

constexpr Parameter of_flow(Parameter parameter) {
    parameter.needs_flow = true;
    return parameter;
}

/// The lowest value of a parameter that must be above zero.
inline constexpr double above_zero = std::numeric_limits<double>::min();

struct UnitType {
    std::string_view name;
    std::string_view description;
    std::span<const Port* const> ports;  ///< each side starts with an inlet that is not optional
    std::span<const Parameter* const> parameters;
    /// Throws Error if inputs are missing or in conflict. May be null.
    void (*check)(const Unit&);
    void (*solve)(const Unit&, Solution&);
};

/// Each is defined in the file of its name.
extern const UnitType valve_type, calorimeter_type, separator_type, heater_type, exchanger_type, mixer_type,
    splitter_type, orifice_type, relief_type;

/// In the order of the catalogue.
inline constexpr const UnitType* unit_types[] = {&valve_type,    &calorimeter_type, &separator_type,
                                                 &heater_type,   &exchanger_type,   &mixer_type,
                                                 &splitter_type, &orifice_type,     &relief_type};

}  // namespace isenthalp::unitops
