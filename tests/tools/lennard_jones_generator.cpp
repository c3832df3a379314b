// Computes the series in thermo/models/virial/lennard_jones_series.hpp from the virial integrals.
//
//     lennard_jones_generator           prints that file
//     lennard_jones_generator --check   fails unless the file holds these numbers
//
// With z = T*^(-1/2) and distances in units of sigma T*^(-1/12), the potential over k T is
// 4 (r^-12 - z r^-6). The integrals are then smooth in z, down to z = 0 at infinite temperature.
#include <fmt/core.h>

#include <algorithm>
#include <boost/math/quadrature/gauss.hpp>
#include <cmath>
#include <numbers>
#include <span>
#include <string_view>
#include <vector>

#include "thermo/models/virial/lennard_jones_series.hpp"

namespace {

constexpr double highest_z = 2;
constexpr std::size_t terms = 32;

/// -3 times the integral of f r^2, where f is Mayer's function, taken term by term in z.
double second_virial(double z) {
    double sum = 0;
    double power = std::numbers::sqrt2 / 4;
    for (int j = 0; j < 120; ++j) {
        sum -= power * std::tgamma((2 * j - 1) / 4.0);
        power *= 2 * z / (j + 1);
    }
    return sum;
}

/// -6 times the integral of r f(r) s f(s) t f(t) over all triangles with sides r, s and t. The
/// integrand is smooth and even in r and s, so the trapezoidal rule converges exponentially.
double third_virial(double z) {
    constexpr double step = 0.01;
    constexpr std::size_t points = 1600;
    const auto moment = [z](double r) {
        return r * std::expm1(-4 * (std::pow(r, -12) - z * std::pow(r, -6)));
    };
    std::vector<double> at(2 * points);
    std::vector<double> up_to(2 * points);
    for (std::size_t i = 1; i < at.size(); ++i) {
        at[i] = moment(i * step);
        up_to[i] = up_to[i - 1] +
                   boost::math::quadrature::gauss<double, 7>::integrate(moment, (i - 1) * step, i * step);
    }
    double sum = 0;
    for (std::size_t r = 1; r < points; ++r) {
        double inner = at[r] * up_to[2 * r] / 2;
        for (std::size_t s = 1; s < r; ++s) inner += at[s] * (up_to[r + s] - up_to[r - s]);
        sum += 2 * at[r] * inner;
    }
    return -6 * step * step * sum;
}

/// Chebyshev's series of integral(z) exp(-pairs z^2). The factor takes out the growth at low T*.
std::vector<double> series(double (*integral)(double), int pairs) {
    std::vector<double> coefficients(terms);
    for (std::size_t node = 0; node < terms; ++node) {
        const double angle = std::numbers::pi * (node + 0.5) / terms;
        const double z = highest_z * (1 + std::cos(angle)) / 2;
        const double value = integral(z) * std::exp(-pairs * z * z);
        for (std::size_t k = 0; k < terms; ++k) {
            coefficients[k] += (k == 0 ? 1 : 2) * value * std::cos(k * angle) / terms;
        }
    }
    return coefficients;
}

void print_series(std::string_view name, const std::vector<double>& coefficients) {
    fmt::print("inline constexpr double lennard_jones_{}_series[] = {{", name);
    for (std::size_t k = 0; k < terms; ++k)
        fmt::print("{}{:+.14f},", k % 4 == 0 ? "\n    " : " ", coefficients[k]);
    fmt::print("\n}};\n");
}

bool same(std::span<const double> a, std::span<const double> b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](double u, double v) { return std::abs(u - v) < 1e-12; });
}

}  // namespace

int main(int argc, char** argv) {
    using namespace isenthalp::thermo;
    const std::vector<double> b = series(second_virial, 1);
    const std::vector<double> c = series(third_virial, 3);
    if (argc > 1 && std::string_view(argv[1]) == "--check") {
        if (lennard_jones_highest_z == highest_z && same(b, lennard_jones_b_series) &&
            same(c, lennard_jones_c_series)) {
            return 0;
        }
        fmt::print(stderr,
                   "thermo/models/virial/lennard_jones_series.hpp is not what the generator prints\n");
        return 1;
    }
    fmt::print(
        "// Printed by tests/tools/lennard_jones_generator.cpp. With z = T*^(-1/2), these are Chebyshev's "
        "series\n"
        "// of B* exp(-z^2) / sqrt(z) and of C* exp(-3 z^2) / z, from z = 0 to the highest z.\n"
        "#pragma once\n\nnamespace isenthalp::thermo {{\n\n"
        "inline constexpr double lennard_jones_highest_z = {};\n\n// clang-format off\n",
        highest_z);
    print_series("b", b);
    print_series("c", c);
    fmt::print("// clang-format on\n\n}}  // namespace isenthalp::thermo\n");
}
