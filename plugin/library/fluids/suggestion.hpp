// What to say of a name that means nothing to the library. A suggestion may mend a spelling, but it
// must never lead to another substance, and in chemistry one letter often is another substance.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "thermo/compounds/compound.hpp"

namespace isenthalp::library {

/// "unknown compound 'name'", and whatever helps: the name among `known` that it is a slip for, or the
/// isomers that it could mean.
std::string unknown_compound_message(std::string_view name, std::span<const thermo::Compound> known);

/// Whether an unknown name is probably that of a substance, of a slip for one, or of a group of them.
bool sounds_like_substance(std::string_view name);

}  // namespace isenthalp::library
