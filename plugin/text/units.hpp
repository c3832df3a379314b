/// Reading a unit of measure, and converting with it.
#pragma once

#include <cstdint>
#include <string_view>

namespace isenthalp::text {

/// SI value = (scale * value + zero) * M^mass_power, where M is the molar mass in kg/mol.
struct Unit {
    double scale = 1;
    double zero = 0;
    int mass_power = 0;  ///< not 0 for a unit that has kg or lb in place of moles

    bool by_mass() const { return mass_power != 0; }
    double to_si(double value, double molar_mass = 0) const {
        return (scale * value + zero) * mass_factor(molar_mass);
    }
    double from_si(double value, double molar_mass = 0) const {
        return (value / mass_factor(molar_mass) - zero) / scale;
    }

private:
    double mass_factor(double molar_mass) const {
        double factor = 1;
        for (int i = 0; i < mass_power; ++i) factor *= molar_mass;
        for (int i = 0; i > mass_power; --i) factor /= molar_mass;
        return factor;
    }
};

/// A unit of an ish_quantity, such as "barg" or "kJ/kg K". All that follows the first '/' divides.
/// Empty text is molar SI. Throws InputError for what is unknown, ambiguous or of another quantity.
Unit parse_unit(std::string_view text, std::int32_t quantity);

/// Whether `text` is not empty and parse_unit accepts it.
bool is_unit_of(std::string_view text, std::int32_t quantity);

}  // namespace isenthalp::text
