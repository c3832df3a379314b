/// The one table of units of measure. Products and ratios of its symbols are units too.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace isenthalp::text {

/// Powers of the SI base units.
struct Dimension {
    int mass = 0, length = 0, time = 0, temperature = 0, amount = 0, charge = 0;

    bool operator==(const Dimension&) const = default;
    /// This times `other` to the given power.
    constexpr Dimension times(const Dimension& other, int power) const {
        return {mass + power * other.mass,     length + power * other.length,
                time + power * other.time,     temperature + power * other.temperature,
                amount + power * other.amount, charge + power * other.charge};
    }
};

struct UnitSymbol {
    std::string_view spellings;  ///< separated by spaces, the usual one first
    Dimension dimension;
    double scale;     ///< one of this unit, in SI
    double zero = 0;  ///< the SI value at which a thermometer or a gauge reads zero
};

struct QuantityKind {
    std::string_view name;
    Dimension dimension;
    /// Units for display: SI, metric, field, then metric and field by mass where that is usual.
    std::string_view si, metric, field, metric_mass = {}, field_mass = {};
};

std::span<const UnitSymbol> unit_symbols();
/// Indexed by ish_quantity.
std::span<const QuantityKind> quantity_kinds();
/// Throws InputError unless `quantity` is an ish_quantity.
const QuantityKind& quantity_kind(std::int32_t quantity);

}  // namespace isenthalp::text
