/// Compositions as people write them.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace isenthalp::text {

enum class Basis { mole, mass };

struct Composition {
    std::vector<std::string> names;  ///< as written; two may still name one compound
    std::vector<double> fractions;   ///< they sum to 1
    Basis basis = Basis::mole;
};

/// One compound, or `name=amount` items between commas or semicolons: "methane=0.9,ethane=0.1",
/// "methane=90%; 1,3-butadiene=10%", "propane=60,5 wt%; n-butane=39,5 wt%".
Composition parse_composition(std::string_view text);

struct FractionUnit {
    Basis basis = Basis::mole;
    /// What the amounts of a whole fluid sum to; 0 where no unit says, so that 1 and 100 both do.
    double total = 0;
    bool operator==(const FractionUnit&) const = default;
};

/// A unit such as "", "%", "mol%", "wt%", "mol/mol" or "kg/kg"; nothing if `text` is none of them.
std::optional<FractionUnit> parse_fraction_unit(std::string_view text);

/// Scales amounts to sum to 1. Throws InputError if one is negative, or if their sum misses `total`
/// (see FractionUnit) by more than the 0.1 % that rounding explains.
void normalise_fractions(std::span<double> amounts, double total);

/// Turns mass fractions into mole fractions.
void mass_to_mole_fractions(std::span<double> fractions, std::span<const double> molar_masses);

}  // namespace isenthalp::text
