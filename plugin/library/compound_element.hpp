// The <compound> element of a package file.
#pragma once

#include "plugin/library/fluids/ingredient.hpp"
#include "plugin/text/xml.hpp"
#include "thermo/compounds/compound.hpp"

namespace isenthalp::library {

/// What the element stands for if that is a blend, a carbon number, a cut or a plus fraction, and else
/// nothing.
std::optional<Ingredient> read_ingredient(const text::XmlElement& element);

/// A built-in compound with the element's overrides, or a compound that is all the user's own.
thermo::Compound read_compound(const text::XmlElement& element);

/// An attribute that must be there, as an ish_quantity.
double required_quantity(const text::XmlElement& element, std::string_view attribute, std::int32_t quantity,
                         double molar_mass = 0);

/// The position of an attribute's value among `choices`; 0 if it is absent.
std::size_t choice_of(const text::XmlElement& element, std::string_view attribute,
                      const std::vector<std::string>& choices);

}  // namespace isenthalp::library
