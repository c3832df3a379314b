// The slope m in a cubic equation's alpha = (1 + m (1 - sqrt(T / Tc)))^2, from the acentric factor.
// It is here, and not with the cubics, because petroleum cuts and binary parameters are defined by it.
#pragma once

#include <cmath>

namespace isenthalp::thermo {

/// m = a + b omega + c omega^2
struct AlphaSlope {
    double a, b, c;

    [[nodiscard]] constexpr double m(double omega) const { return a + (b + c * omega) * omega; }
    /// The inverse, on the rising branch.
    [[nodiscard]] double omega(double slope) const {
        return 2 * (slope - a) / (b + std::sqrt(b * b + 4 * c * (slope - a)));
    }
};

inline constexpr AlphaSlope peng_robinson_slope{0.37464, 1.54226, -0.26992};
inline constexpr AlphaSlope soave_slope{0.480, 1.574, -0.176};

/// Robinson and Peng's revision of 1978, for compounds heavier than decane.
constexpr double peng_robinson_78_m(double omega) {
    return omega <= 0.491 ? peng_robinson_slope.m(omega)
                          : 0.379642 + (1.48503 + (-0.164423 + 0.016666 * omega) * omega) * omega;
}

}  // namespace isenthalp::thermo
