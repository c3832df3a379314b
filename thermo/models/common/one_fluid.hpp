// A mixture as one fluid, whose K parameters are quadratic in the mole fractions:
//
//     q_k = sum_ij x_i x_j Q_k,ij
//
// A model differentiates its equation by the parameters, and this turns that into derivatives by the
// mole numbers.
#pragma once

#include <array>

#include "thermo/numerics/jet.hpp"
#include "thermo/numerics/vector.hpp"

namespace isenthalp::thermo {

template <std::size_t K>
class OneFluid {
public:
    /// A molar function of two variables of state, which come first, and of the parameters.
    using Function = Jet<2 + K>;

    /// `pairs` are the symmetric Q_k, and outlive this.
    OneFluid(const std::array<Matrix, K>& pairs, std::size_t compounds) : pairs_(pairs) {
        shift_.fill(Vector(compounds));
    }

    void mix(const Vector& x) {
        for (std::size_t k = 0; k < K; ++k) {
            Vector& shift = shift_[k];
            for (std::size_t i = 0; i < x.size(); ++i) shift[i] = dot(pairs_[k][i], x.data(), x.size());
            q_[k] = dot(x, shift);
            for (double& element : shift) element = 2 * (element - q_[k]);
        }
    }

    [[nodiscard]] double operator[](std::size_t k) const { return q_[k]; }

    /// The parameters as variables of a Function, or as constants of a jet in the state alone.
    template <std::size_t N>
    [[nodiscard]] std::array<Jet<N>, K> parameters() const {
        std::array<Jet<N>, K> jets;
        for (std::size_t k = 0; k < K; ++k) {
            jets[k].value = q_[k];
            if constexpr (N == 2 + K) jets[k].d[2 + k] = 1;
        }
        return jets;
    }

    /// n d/dn_i, at fixed state, of the function that has this gradient.
    [[nodiscard]] double by_moles(const std::array<double, 2 + K>& gradient, std::size_t i) const {
        double sum = 0;
        for (std::size_t k = 0; k < K; ++k) sum += gradient[2 + k] * shift_[k][i];
        return sum;
    }

    /// out[i][j] = n d2(n f) / dn_i dn_j at fixed state.
    void second_derivatives(const Function& f, Matrix& out) const {
        const std::size_t n = shift_[0].size();
        for (std::size_t i = 0; i < n; ++i) {
            double* row = out[i];
            std::fill_n(row, n, 0.0);
            for (std::size_t k = 0; k < K; ++k) {
                const double slope = f.d[2 + k];
                const double own = -slope * (2 * q_[k] + shift_[k][i]);
                const double cross = by_moles(f.dd[2 + k], i) - slope;
                const double* pair = pairs_[k][i];
                for (std::size_t j = 0; j < n; ++j)
                    row[j] += own + cross * shift_[k][j] + 2 * slope * pair[j];
            }
        }
    }

private:
    const std::array<Matrix, K>& pairs_;
    std::array<double, K> q_{};
    std::array<Vector, K> shift_;  ///< [k][i] = n dq_k / dn_i
};

/// The volume of a pair whose diameter is the mean of the two (Lorentz's rule).
inline double lorentz_volume(double a, double b) {
    const double diameter = (std::cbrt(a) + std::cbrt(b)) / 2;
    return a == b ? a : diameter * diameter * diameter;
}

}  // namespace isenthalp::thermo
