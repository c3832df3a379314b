// The parameters of GERG-2008 for the compounds of one package.
#pragma once

#include <optional>

#include "thermo/data/equations.hpp"
#include "thermo/models/multiparameter/gerg/reducing_function.hpp"
#include "thermo/models/multiparameter/term_table.hpp"

namespace isenthalp::thermo::gerg {

/// The parameters of some components, in the caller's order.
struct Mixture {
    /// `members` are positions in components().
    explicit Mixture(std::span<const std::size_t> members);

    struct Departure {
        std::size_t i, j;
        double F;
        std::size_t function;  ///< in `terms`
    };

    std::size_t size;
    ReducingFunction volume, temperature;
    std::vector<Departure> departures;
    std::optional<std::size_t> water;
    /// Each component's function, the departure functions, and last, with water, its supercooled terms.
    TermTable terms;
};

}  // namespace isenthalp::thermo::gerg
