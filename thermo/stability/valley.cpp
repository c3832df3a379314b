#include "thermo/stability/valley.hpp"

#include <cmath>
#include <utility>

namespace isenthalp::thermo {
namespace {

constexpr int max_power_steps = 12;
/// The strides shrink with the root of the curvature, as the distance to a hollow does, within these bounds.
constexpr double flattest_valley = 5e-4;
constexpr double steepest_valley = 0.04;
constexpr double longest_density_stride = 0.06;  // in ln rho
/// In (dP / drho) / (R T).
constexpr double boiling_stiffness = 0.15;

/// In curvature. A nearly pure fluid changes its density at little cost while its composition is still stiff.
double steepest_that_matters(double stiffness, bool unmixes) {
    return std::clamp(0.03 / stiffness, unmixes ? 0.3 : 0.1, 0.9);
}

/// Of the eigenvalues. It rules out most phases at little cost.
double sum_of_squares(const Phase& phase) {
    Lanes squares{};
    for (std::size_t block = 0; block < phase.x.size(); block += lanes) {
        for (std::size_t i = 0; i < phase.x.size(); ++i) {
            const double* row = phase.ln_phi_n[i] + block;
            const double x = phase.x[i];
            ISH_SIMD
            for (std::size_t l = 0; l < lanes; ++l) squares[l] += x * phase.x[block + l] * row[l] * row[l];
        }
    }
    return std::reduce(squares.begin(), squares.end());
}

}  // namespace

bool Valley::find(const Phase& phase, bool unmixes) {
    return vectorised([&] {
        const double stiffness = phase.dP_drho / (gas_constant * phase.T);
        const double least = 1 - steepest_that_matters(stiffness, unmixes);
        if (!(sum_of_squares(phase) > least * least)) return false;
        const double eigenvalue = largest_eigenvalue(phase);
        if (!(eigenvalue > least)) return false;
        boils_ = stiffness < boiling_stiffness;
        curvature_ = 1 - eigenvalue;

        // The unit changes ln x by about 1 in the compounds that matter, however scarce they are.
        const std::size_t width = padded(phase.x.size());
        ISH_SIMD
        for (std::size_t i = 0; i < width; ++i) {
            product_[i] = direction_[i] * direction_[i];
            weighted_[i] = phase.x[i] * product_[i];
        }
        const double variance = sum(weighted_);
        const double per_unit = variance / dot(weighted_, product_);
        // Between gas and liquid, a slight change of composition goes with a large one of density.
        const double scale =
            std::sqrt(std::min(per_unit * std::clamp(curvature_, flattest_valley, steepest_valley),
                               longest_density_stride * longest_density_stride * stiffness / variance));
        ISH_SIMD
        for (std::size_t i = 0; i < width; ++i) direction_[i] *= scale;

        return true;
    });
}

/// The power method, from the compound that is least ideal. A negative eigenvalue that starts to win
/// is shifted to zero.
double Valley::largest_eigenvalue(const Phase& phase) {
    const Vector& x = phase.x;
    const std::size_t width = padded(x.size());
    const auto weight = [&](std::size_t i) { return x[i] * std::abs(phase.ln_phi_n[i][i]); };
    std::size_t lead = 0;
    for (std::size_t i = 1; i < x.size(); ++i) lead = weight(i) > weight(lead) ? i : lead;
    std::copy_n(phase.ln_phi_n[lead], width, direction_.data());

    double eigenvalue = 0;
    double shift = 0;
    for (int step = 0; step < max_power_steps; ++step) {
        ISH_SIMD
        for (std::size_t i = 0; i < width; ++i) weighted_[i] = x[i] * direction_[i];
        multiply(phase.ln_phi_n, weighted_, product_);
        const double last = std::exchange(eigenvalue, -dot(weighted_, product_) / dot(weighted_, direction_));
        shift = std::max(shift, -eigenvalue);
        ISH_SIMD
        for (std::size_t i = 0; i < width; ++i) direction_[i] = shift * direction_[i] - product_[i];
        if (eigenvalue > 0 && std::abs(eigenvalue - last) < 0.02 * std::abs(1 - eigenvalue)) break;
    }
    return eigenvalue;
}

}  // namespace isenthalp::thermo
