// Finds what the library knows of a compound, or of a pair. The figures are in thermo/data.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "thermo/compounds/compound.hpp"
#include "thermo/data/pairs.hpp"

namespace isenthalp::thermo {

std::span<const Compound> builtin_compounds();

/// Whether two names differ at most in their letter case.
bool same_letters(std::string_view a, std::string_view b);

/// Whether `name` is the compound's own name, in any letter case.
bool is_named(const Compound& compound, std::string_view name);

/// Whether `name` is the compound's name, one of its aliases or its CAS number, in any letter case.
bool answers_to(const Compound& compound, std::string_view name);

/// The built-in compound that answers to `name`, or null.
const Compound* find_compound(std::string_view name);

/// The polynomial of API procedure 7A1.1 for a built-in compound, if there is one.
/// Its `h_datum` and `s_datum` are those of the API's tables.
std::optional<IdealGas> api_ideal_gas(std::string_view name);

/// Binary parameters are fitted to one form of cubic equation.
enum class KijSet { peng_robinson, soave };

/// The published parameter of a pair, in either order, or null. See kij.hpp for the other pairs.
const PublishedKij* find_kij(KijSet set, std::string_view a, std::string_view b);

/// The published value of Tc_ij / sqrt(Tc_i Tc_j) in Ploecker's rules, for two built-in compounds.
std::optional<double> find_ploecker_factor(std::string_view a, std::string_view b);

}  // namespace isenthalp::thermo
