// What a name of a fluid means, in the spellings of laboratories and of other programs.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "thermo/compounds/blends.hpp"
#include "thermo/compounds/compound.hpp"

namespace isenthalp::library {

struct Meaning {
    enum class Kind {
        compound,
        carbon_number,  ///< "C6" or "hexanes", for which the normal alkane may stand in
        plus_fraction,  ///< "C7+" or "heptanes plus"
        blend,
        natural_gas  ///< known only by its gravity
    };

    Kind kind = Kind::compound;
    const thermo::Compound* compound = nullptr;  ///< null also for a carbon number beyond the catalogue
    const thermo::BlendRow* blend = nullptr;
    int carbon_number = 0;
    std::string label{};  ///< what follows a plus fraction's sign, as the "A" of "C7+ A"

    bool operator==(const Meaning&) const = default;
};

/// Nothing for a name that the library does not know. A slip is never mended here.
std::optional<Meaning> meaning_of(std::string_view name);

/// In lower case, and without the spaces, hyphens and brackets that do not change what a name means:
/// "N Butane" and "n-butane" both give "nbutane".
std::string name_key(std::string_view name);

}  // namespace isenthalp::library
