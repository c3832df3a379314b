#include "thermo/models/multiparameter/mixture/reducing_function.hpp"

namespace isenthalp::thermo {

void ReducingFunction::set_pair(std::size_t i, std::size_t j, double beta, double gamma_Y) {
    weight_[j][i] = 2 * beta * gamma_Y;
    beta2_[j][i] = beta * beta;
    weight_[i][j] = 2 / beta * gamma_Y;
    beta2_[i][j] = 1 / (beta * beta);
}

/// With p and q for x_i and x_j over the denominator, a pair's term is x_i x_j (p + q). Both stay
/// bounded as the fractions vanish, and `trace` keeps them defined at zero.
template <bool with_hessian>
void ReducingFunction::sum_pairs(const Vector& x, Reduced& out) const {
    constexpr double trace = 1e-200;
    const std::size_t width = padded(x.size());
    double* gradient = out.gradient.data();
    double* own = out.own.data();
    ISH_SIMD
    for (std::size_t i = 0; i < width; ++i) gradient[i] = own[i] = 0;
    for (std::size_t j = 0; j < x.size(); ++j) {
        const double x_j = x[j] + trace;
        const double* weight = weight_[j];
        const double* beta2 = beta2_[j];
        double* hessian = out.hessian[j];
        ISH_SIMD
        for (std::size_t i = 0; i < width; ++i) {
            const double x_i = x[i] + trace;
            const double reciprocal = 1 / (beta2[i] * x_i + x_j);
            const double p = x_i * reciprocal;
            const double q = x_j * reciprocal;
            const double r_i = 1 - beta2[i] * (p + q);  // d(p + q)/dx_i, times the denominator
            const double slope = p + q + p * r_i;
            gradient[i] += weight[i] * x_j * slope;
            if constexpr (with_hessian) {
                const double r_j = 1 - (p + q);
                hessian[i] = weight[i] * (slope + q * r_j - p * q * (beta2[i] * r_j + r_i));
                own[i] += weight[i] * 2 * q * q * r_i;
            }
        }
    }
    if constexpr (with_hessian) {
        for (std::size_t i = 0; i < x.size(); ++i) out.hessian[i][i] += own[i];
    }
    out.Y = dot(x, out.gradient) / 2;  // Euler's theorem, since Y is of the second degree
}

void ReducingFunction::evaluate(const Vector& x, bool with_hessian, Reduced& out) const {
    vectorised([&] { with_hessian ? sum_pairs<true>(x, out) : sum_pairs<false>(x, out); });
}

}  // namespace isenthalp::thermo
