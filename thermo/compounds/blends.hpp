// Mixtures that are known by a name: air, the refrigerant blends and some test gases.
#pragma once

#include <string_view>
#include <vector>

#include "thermo/compounds/compound.hpp"

namespace isenthalp::thermo {

/// The row of `blend_rows` with this name, in any letter case, or null.
const BlendRow* find_blend(std::string_view name);

/// Its built-in compounds and their mole fractions, also where the blend is defined by mass.
std::vector<Part> parts_of(const BlendRow& blend);

}  // namespace isenthalp::thermo
