// Turns the heavy end of a laboratory analysis into compounds.
//
// A laboratory names each light compound, and reports the rest by carbon number: as cuts (C7, C8, ...)
// and a last plus fraction (C7+, C20+), each with a molar mass and a specific gravity. A cut becomes one
// compound. A plus fraction is split into cuts up to C80, which are then lumped into a few groups.
// The method is Pedersen's; see cut_correlations.hpp for its equations.
//
// Each function throws PackageError for figures that no petroleum has.
#pragma once

#include <string>
#include <vector>

#include "thermo/compounds/compound.hpp"

namespace isenthalp::thermo {

/// What a laboratory says of a cut or a plus fraction.
struct Fraction {
    std::string name{};
    int carbon_number = 0;  ///< of a cut, or the first of a plus fraction; 0 if the name gives none
    double M = unknown;     ///< kg/mol
    double SG = unknown;    ///< specific gravity at 60/60 F
};

/// One cut. It needs M or a carbon number; what it lacks is that of Katz and Firoozabadi's average cuts.
Compound petroleum_cut(const Fraction& cut);

inline constexpr int usual_plus_groups = 6;

/// The groups of a plus fraction, lightest first, and named like "C7+ (C11-C13)". Together they have its
/// M and SG. They are of about equal mass, and fewer than `most_groups` if the fraction is narrow.
/// It needs a carbon number and M. Without SG, its cuts have Katz and Firoozabadi's densities.
std::vector<Part> split_plus_fraction(const Fraction& plus, int most_groups = usual_plus_groups);

/// For the plus fraction of a gas chromatograph, of which nothing is known: 60, 30 and 10 mol % of the
/// normal alkane of this carbon number and of the next two. This is the gas industry's custom for C6+.
std::vector<Part> default_plus_split(int carbon_number);

/// A natural gas without nitrogen or acid gases whose molar mass is `gravity` times that of air.
/// It is methane with ethane to hexane, each carbon number 0.4 times as abundant as the one before.
std::vector<Part> typical_sweet_gas(double gravity);

}  // namespace isenthalp::thermo
