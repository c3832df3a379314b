// An equation's own saturation line as piecewise Chebyshev series, so exact that no iteration is
// left to do: the "superancillary" of Bell and Alpert (2021).
//
// The variable here is s = sqrt(Tc / T - 1). Both densities leave the critical point linearly in
// it, so a few pieces reach all the way. tests/tools/fit_superancillaries.cpp fits them.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

struct Superancillary {
    /// Coefficients are whole multiples of this, which keeps their table short.
    static constexpr double unit = 1e-14;
    using Series = std::array<double, 24>;
    struct Piece {
        double s_low, s_high;
        Series ln_P, rho_liquid, ln_rho_vapour;  ///< each over its critical value
    };

    CriticalPoint critical;
    std::span<const Piece> pieces;  ///< from the critical point to the supercooled liquid

    /// Nothing above the critical point, or below the last piece.
    [[nodiscard]] std::optional<Saturation> at_T(double T) const;
    [[nodiscard]] std::optional<Saturation> at_P(double P) const;

    /// The cold end of the line.
    [[nodiscard]] Saturation coldest() const;
};

/// In the order of reference_equations().
std::span<const Superancillary> superancillaries();

}  // namespace isenthalp::thermo
