/// A calculation as labels and numbers, which the library puts into the user's units.
#pragma once

#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace isenthalp::unitops {

class Fluid;

enum class Quantity {
    none,
    temperature,
    temperature_difference,
    pressure,
    pressure_difference,
    molar_density,
    molar_entropy,
    molar_flow,
    velocity,
    joule_thomson,
    length,
    power,
    power_per_kelvin,
    viscosity,
    mass_flow,
    volume_flow,
    standard_flow,
    area,
    mass_flux
};

struct Measure {
    double value;  ///< molar SI
    Quantity quantity = Quantity::none;
    double molar_mass = 0;  ///< lets the value be shown by mass; 0 if it is not known
};

/// The name of an option, such as "equalPercentage", which is shown as plain words.
struct Option {
    std::string_view name;
};

using Cell = std::variant<std::string, Measure, Option>;
using Row = std::vector<Cell>;

/// Rows whose cells line up in columns.
struct Section {
    std::string title;
    std::vector<Row> rows;
};

using Report = std::vector<Section>;

/// The amount and the composition of each phase of the fluid's present state.
Section phase_section(std::string title, const Fluid& fluid);

}  // namespace isenthalp::unitops
