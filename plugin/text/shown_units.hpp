/// The units in which one user reads values: a system, and their own choice for any quantity.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "plugin/text/quantities.hpp"

namespace isenthalp::text {

/// A pressure's unit always says whether it is gauge or absolute: "bar" is shown as "bara". A
/// difference follows the unit chosen for its quantity, so that psig gives drops in psi.
class ShownUnits {
public:
    /// `system` is an ish_unit_system.
    explicit ShownUnits(std::int32_t system);

    std::int32_t system() const { return system_; }
    /// The same choices over another system.
    ShownUnits with_system(std::int32_t system) const;

    /// Shows an ish_quantity in `unit`, or with empty text in the system's again. Throws InputError.
    void choose(std::int32_t quantity, std::string_view unit);
    /// What `choose` was given, or empty text.
    std::string_view chosen(std::int32_t quantity) const;

    /// A unit by mass is given only if `by_mass`. The name lives as long as this object.
    DisplayUnit unit(std::int32_t quantity, bool by_mass = false) const;
    /// Such as "150 psig". `molar_mass` is 0 if there is none.
    std::string format(double value, std::int32_t quantity, double molar_mass = 0, int digits = 6) const;
    /// A pressure in the absolute twin of its unit.
    std::string format_absolute(double pressure, int digits = 6) const;
    /// A flow in kg/s as the user counts flows: by mass, by moles, or as a standard or an actual
    /// volume. Where the molar mass or the density (kg/m3) that this needs is 0, by mass.
    std::string format_flow(double mass_flow, double molar_mass = 0, double density = 0) const;

private:
    struct Choice {
        std::string typed, name;
        Unit unit;
        std::string difference = {};  ///< of a temperature or a pressure: the name for a difference
    };
    const Choice* find(std::int32_t quantity) const;

    std::int32_t system_;
    std::map<std::int32_t, Choice> choices_;
};

/// The unit of "60 F", or all of text that does not start with a number. Of a range or a list, such
/// as "10..50bar" or "10bar,20bar", the unit at its end.
std::string_view unit_part(std::string_view typed);

}  // namespace isenthalp::text
