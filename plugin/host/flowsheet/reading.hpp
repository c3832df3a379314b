/// A number that a flowsheet gives, by its address: "town.T", "spray.flow" or "V-1.requiredKv".
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace isenthalp::host {

struct Address;
struct Flowsheet;

/// A stream's flow or property, or a unit's parameter. It serves every flowsheet built from one file.
struct Reading {
    enum class Kind { flow, property, parameter };

    Kind kind;
    std::size_t owner;  ///< the position of the stream, or of the unit
    std::string name;   ///< the address, with the owner's name as the file spells it
    std::int32_t quantity;
    std::int32_t id = 0;  ///< the ish_property, or the parameter
    std::int32_t phase = 0, compound = 0;
    std::int32_t compounds =
        1;  ///< more than one for the mole fraction of a plus fraction, which is their sum

    /// In molar SI. Nothing where it is not defined, such as a property of an absent phase.
    std::optional<double> value(const Flowsheet& sheet) const;
    /// For a value by mass: that of the phase, the stream, or the unit's first inlet.
    double molar_mass(const Flowsheet& sheet) const;
};

/// A flow is read as an actual volume if `unit` is one. Throws text::InputError.
Reading find_reading(const Flowsheet& sheet, const Address& address, std::string_view unit = {});

}  // namespace isenthalp::host
