// The largest real root of a cubic, without branches or library calls, so that a loop around it
// becomes vector code.
#pragma once

#include <cmath>

#include "thermo/numerics/elementary.hpp"

namespace isenthalp::thermo {

/// x^(-1/3) for x > 0, to 1e-13.
inline double inverse_cube_root(double x) {
    // A third of the exponent's bits gives 3.5 %; two steps of fourth and third order do the rest.
    constexpr auto integer = std::bit_cast<std::uint64_t>(0x1p52);
    const double high_bits = std::bit_cast<double>(std::bit_cast<std::uint64_t>(x) >> 32U | integer) - 0x1p52;
    const double guess_bits = (0x1p52 + 0x553ef0ff) - high_bits * (1.0 / 3);
    auto y = std::bit_cast<double>(std::bit_cast<std::uint64_t>(guess_bits) << 32U);
    double miss = 1 - (x * y) * (y * y);
    y += (y * miss) * ((1.0 / 3 + miss * (2.0 / 9)) + (miss * miss) * (14.0 / 81));
    miss = 1 - (x * y) * (y * y);
    return y + (y * miss) * (1.0 / 3 + miss * (2.0 / 9));
}

/// 2 cos(acos(c) / 3) to 1e-9, by a Chebyshev interpolant in u = sqrt((1 + c) / 2).
inline double trisected_chord(double c) {
    const double u = std::sqrt(greater(0.0, 0.5 + 0.5 * c));
    const double u2 = u * u;
    const double u4 = u2 * u2;
    const double low = (1.00000000109 + u * 1.15470031911) + u2 * (-0.222214835347 + u * 0.106818387821);
    const double high = (-0.065162942025 + u * 0.0429359293918) + u2 * (-0.02673553724 + u * 0.0134345458804);
    return low + u4 * (high + u4 * (-0.00448953318701 + u * 0.000713665105286));
}

/// Of x^3 + c2 x^2 + c1 x + c0: Cardano's formula or Viete's, then one Newton step. A lone root
/// has full relative precision however small; one of three errs by rounding on the scale of their spread.
inline double largest_cubic_root(double c2, double c1, double c0) {
    constexpr double tiny = 1e-100;
    const double shift = c2 * (1.0 / 3);  // t = x + shift solves t^3 - 3 Q t - 2 R = 0
    const double Q = shift * shift - c1 * (1.0 / 3);
    const double R = shift * (0.5 * c1 - shift * shift) - 0.5 * c0;
    const double discriminant = R * R - Q * Q * Q;

    double t = 0;
    if (discriminant > 0) {
        const double cube = std::abs(R) + std::sqrt(discriminant);
        const double inverse = inverse_cube_root(cube);
        t = std::copysign((cube * inverse + Q) * inverse, R);
    } else {
        const double radius = std::sqrt(greater(tiny, Q));
        t = radius * trisected_chord(R / (greater(tiny, Q) * radius));
    }

    // Beside a double root the slope vanishes, and the step is noise unless it is held short.
    const double x = t - shift;
    const double slope = greater(tiny, (3 * x + 2 * c2) * x + c1);
    const double limit = 1e-8 * (std::abs(t) + std::abs(shift));
    return x - lesser(limit, greater(-limit, (((x + c2) * x + c1) * x + c0) / slope));
}

}  // namespace isenthalp::thermo
