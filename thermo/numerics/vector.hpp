// Vectors and matrices whose storage suits vector instructions.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "thermo/numerics/simd.hpp"

namespace isenthalp::thermo {

/// Numbers in aligned storage that is padded to a multiple of `lanes`, so that a vector loop needs
/// no remainder. It starts as zeros. Assigning one of the same size allocates nothing.
class Vector {
public:
    Vector() = default;
    explicit Vector(std::size_t size) : blocks_(padded(size) / lanes), size_(size) {}
    explicit Vector(std::span<const double> values) : Vector(values.size()) {
        std::copy(values.begin(), values.end(), begin());
    }

    [[nodiscard]] std::size_t size() const { return size_; }
    double* data() { return reinterpret_cast<double*>(blocks_.data()); }
    [[nodiscard]] const double* data() const { return reinterpret_cast<const double*>(blocks_.data()); }
    double& operator[](std::size_t i) { return data()[i]; }
    const double& operator[](std::size_t i) const { return data()[i]; }
    double* begin() { return data(); }
    double* end() { return data() + size_; }
    [[nodiscard]] const double* begin() const { return data(); }
    [[nodiscard]] const double* end() const { return data() + size_; }

private:
    std::vector<Lanes> blocks_;
    std::size_t size_ = 0;
};

/// A square matrix whose rows are padded like a Vector. `m[i][j]` is row i, column j.
class Matrix {
public:
    Matrix() = default;
    explicit Matrix(std::size_t size) : values_(size * padded(size)), stride_(padded(size)) {}

    double* operator[](std::size_t row) { return values_.data() + row * stride_; }
    const double* operator[](std::size_t row) const { return values_.data() + row * stride_; }

private:
    Vector values_;
    std::size_t stride_ = 0;
};

inline double dot(const double* a, const double* b, std::size_t count) {
    double sum = 0;
    for (std::size_t i = 0; i < count; ++i) sum += a[i] * b[i];
    return sum;
}

inline double dot(const Vector& a, const Vector& b) { return dot(a.data(), b.data(), a.size()); }

inline double sum(const Vector& a) { return std::accumulate(a.begin(), a.end(), 0.0); }

/// out = m x, for a symmetric m.
inline void multiply(const Matrix& m, const Vector& x, Vector& out) {
    for (std::size_t block = 0; block < x.size(); block += lanes) {
        Lanes sum{};
        for (std::size_t j = 0; j < x.size(); ++j) {
            const double* row = m[j] + block;
            const double x_j = x[j];
            ISH_SIMD
            for (std::size_t l = 0; l < lanes; ++l) sum[l] += row[l] * x_j;
        }
        ISH_SIMD
        for (std::size_t l = 0; l < lanes; ++l) out[block + l] = sum[l];
    }
}

}  // namespace isenthalp::thermo
