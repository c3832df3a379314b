// The arithmetic of an analysis: amounts in mixed units become mole fractions that sum to 1.
//
// Traces in ppm keep their values exactly, and so does every amount beside a "balance". The other amounts,
// the bulk, share what is left. With mole fractions x_j and mass fractions w_k fixed, and a bulk of molar
// mass M_b, the molar mass M of the whole follows from a balance of mass:
//
//     M (1 - sum w_k + M_b sum w_k / M_k) = sum x_j M_j + (1 - sum x_j) M_b,    and then x_k = w_k M / M_k.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "plugin/library/fluids/amount.hpp"

namespace isenthalp::library {

struct Proportions {
    std::vector<double> mole_fractions;
    std::optional<double> normalized_from{};  ///< the sum as it was written, if it was not the whole
};

/// Throws text::InputError for units that do not go together, and, unless asked to `normalize`, for a
/// sum that rounding does not explain.
Proportions find_proportions(std::span<const Amount> amounts, std::span<const double> molar_masses,
                             bool normalize);

/// Throws text::InputError unless amounts in these two units can be parts of one fluid.
void require_matching_units(const AmountUnit& first, const AmountUnit& second);

/// 100 or 1: what amounts without a unit are taken to be parts of, from their sum.
double whole_of_bare_amounts(double sum);

}  // namespace isenthalp::library
