// The datums that are defined on a saturated liquid, as those of refrigerant tables are.
//
// Finding that liquid takes a flash, and a flash takes a package. So the package is built twice: first on
// the ideal-gas datum, to find the zeros, and then with them.
#pragma once

#include <span>
#include <vector>

#include "thermo/fluid/package.hpp"

namespace isenthalp::thermo {

/// A package on any datum. Throws PackageError, also if the fluid lacks the datum's state.
Package make_package(PackageInput input);

/// The zeros that would put a package on `datum`, which `is_on_liquid`. They make the bubble point of
/// these mole fractions the datum's state; with no fractions, each compound's own saturated liquid.
/// Throws PackageError if there is no such liquid.
std::vector<Zero> find_zeros(const Package& package, Datum datum, std::span<const double> fractions);

/// Says in a line where h and s have which values.
const char* describe(Datum datum);

}  // namespace isenthalp::thermo
