// Forward automatic differentiation to second order.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>

namespace isenthalp::thermo {

/// A value with its gradient and Hessian in N variables.
template <std::size_t N>
struct Jet {
    double value = 0;
    std::array<double, N> d{};
    std::array<std::array<double, N>, N> dd{};

    /// Variable number k itself.
    static Jet variable(double x, std::size_t k) {
        Jet jet{x};
        jet.d[k] = 1;
        return jet;
    }

    /// A quantity whose logarithm is variable number k.
    static Jet by_logarithm(double x, std::size_t k) {
        Jet jet{x};
        jet.d[k] = jet.dd[k][k] = x;
        return jet;
    }

    /// f(*this), given f and its two derivatives at `value`.
    [[nodiscard]] Jet chain(double f, double slope, double curvature) const {
        Jet out{f};
        for (std::size_t i = 0; i < N; ++i) {
            out.d[i] = slope * d[i];
            for (std::size_t j = 0; j < N; ++j) out.dd[i][j] = slope * dd[i][j] + curvature * d[i] * d[j];
        }
        return out;
    }
    [[nodiscard]] Jet chain(const Jet<1>& f) const { return chain(f.value, f.d[0], f.dd[0][0]); }

    friend Jet operator+(Jet a, const Jet& b) {
        a.value += b.value;
        for (std::size_t i = 0; i < N; ++i) {
            a.d[i] += b.d[i];
            for (std::size_t j = 0; j < N; ++j) a.dd[i][j] += b.dd[i][j];
        }
        return a;
    }
    friend Jet operator*(const Jet& a, const Jet& b) {
        Jet out{a.value * b.value};
        for (std::size_t i = 0; i < N; ++i) {
            out.d[i] = a.value * b.d[i] + b.value * a.d[i];
            for (std::size_t j = 0; j < N; ++j) {
                out.dd[i][j] =
                    a.value * b.dd[i][j] + b.value * a.dd[i][j] + a.d[i] * b.d[j] + b.d[i] * a.d[j];
            }
        }
        return out;
    }
    friend Jet operator*(double a, Jet b) {
        b.value *= a;
        for (std::size_t i = 0; i < N; ++i) {
            b.d[i] *= a;
            for (double& element : b.dd[i]) element *= a;
        }
        return b;
    }
    friend Jet operator+(double a, Jet b) {
        b.value += a;
        return b;
    }
    friend Jet operator/(double a, const Jet& b) {
        const double inverse = 1 / b.value;
        return b.chain(a * inverse, -a * inverse * inverse, 2 * a * inverse * inverse * inverse);
    }
    friend Jet operator-(const Jet& a, const Jet& b) { return a + -1.0 * b; }
    friend Jet operator-(double a, const Jet& b) { return a + -1.0 * b; }
    friend Jet operator/(const Jet& a, const Jet& b) { return a * (1.0 / b); }

    friend Jet exp(const Jet& x) {
        const double e = std::exp(x.value);
        return x.chain(e, e, e);
    }
    friend Jet log(const Jet& x) { return x.chain(std::log(x.value), 1 / x.value, -1 / (x.value * x.value)); }
    friend Jet sqrt(const Jet& x) {
        const double root = std::sqrt(x.value);
        return x.chain(root, 0.5 / root, -0.25 / (root * x.value));
    }
};

}  // namespace isenthalp::thermo
