/// CAPE-OPEN's single- and two-phase properties, such as "enthalpy.Dpressure", in the library's terms.
#pragma once

#include <optional>

#include "plugin/com/package/binding.hpp"

namespace isenthalp::com {

struct PhaseProperty {
    std::string name;        ///< as the standard spells it
    std::string_view basis;  ///< "Mole", or none. The material converts to mass.
    ish_property property;
    ish_derivative derivative;
    int rank;  ///< how many of its indices run over the compounds
    bool from_elements;
};

/// What a package offers for one phase, or for a pair of them.
Texts phase_property_names(const Fluid& fluid, std::size_t phase_count);

/// Nothing unless the package offers `name` for these phases.
std::optional<PhaseProperty> find_phase_property(const Fluid& fluid, std::string_view name,
                                                 std::span<const std::int32_t> phases);

/// The values for phases that are on the bench, in the package's order of compounds.
Numbers evaluate(const PhaseProperty& wanted, const Fluid& fluid, const Bench& bench,
                 std::span<const std::int32_t> phases);

}  // namespace isenthalp::com
