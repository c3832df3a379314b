// The rule for a list of compounds, wherever one is put together: each substance is in it once.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "thermo/compounds/catalog.hpp"

namespace isenthalp::thermo {

/// Why `compound` cannot join those that are `listed` already, or nothing if it can.
inline std::optional<std::string> objection_to_adding(std::span<const Compound> listed,
                                                      const Compound& compound) {
    for (const Compound& earlier : listed) {
        if (is_named(earlier, compound.name)) return compound.name + " is listed twice";
    }
    return std::nullopt;
}

}  // namespace isenthalp::thermo
