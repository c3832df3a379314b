// The compounds that one name in a composition stands for.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "plugin/library/fluids/heading.hpp"
#include "plugin/library/fluids/spelling.hpp"

namespace isenthalp::library {

struct Ingredient {
    enum class Kind {
        compound,
        stand_in,       ///< the normal alkane, for a carbon number
        mixture,        ///< built-in compounds that are reported one by one, as air's are
        default_split,  ///< built-in compounds that are reported together, as those of a bare C6+ are
        petroleum       ///< a cut, or the groups of a plus fraction, which exist only under this name
    };

    Kind kind;
    FluidName name;
    std::vector<thermo::Part> parts;
    std::string caveat{};  ///< a warning, if the parts are an assumption of ours
};

/// Throws text::UnknownName, with a suggestion from `own` or the catalogue, or text::InputError.
Ingredient ingredient_named(const FluidName& name, std::span<const thermo::Compound> own = {});

/// The built-in compound of this name, in any spelling. Throws text::UnknownName, also for a mixture.
const thermo::Compound& builtin_compound_named(std::string_view name);

/// The warning that goes with carbon numbers that were taken as normal alkanes.
std::string stand_in_caveat(const std::vector<std::string>& names);

}  // namespace isenthalp::library
