#include "unitops/throttling/omega.hpp"

#include <cmath>

#include "unitops/search.hpp"

namespace isenthalp::unitops::throttling {
namespace {

constexpr int omega_bits = 44;

/// Leung's condition of choking, divided by omega. It rises through zero at the critical ratio.
double past_choking(double omega, double ratio) {
    const double fall = 1 - ratio;
    return ratio * ratio / omega + (omega - 2) * fall * fall + 2 * omega * (std::log(ratio) + fall);
}

}  // namespace

double omega_critical_ratio(double omega) {
    const auto condition = [&](double ratio) { return past_choking(omega, ratio); };
    // The root tends to sqrt(2 omega) for a small omega, and to 1 for a large one.
    const double low = std::sqrt(omega / (1 + omega)) / 4;
    return find_root(condition, {low, condition(low)}, {1, 1 / omega}, omega_bits);
}

double omega_flux(double omega, double ratio, double boiling_ratio) {
    const double work = (1 - boiling_ratio) + omega * boiling_ratio * std::log(boiling_ratio / ratio) -
                        (omega - 1) * (boiling_ratio - ratio);
    return std::sqrt(2 * std::fmax(work, 0)) / (omega * (boiling_ratio / ratio - 1) + 1);
}

/// The choked flux is the critical ratio over sqrt(omega), which leaves one unknown in the condition.
double omega_with_choked_flux(double flux) {
    const double square = flux * flux;
    if (square >= 2) return 0;
    const auto condition = [&](double omega) { return past_choking(omega, flux * std::sqrt(omega)); };
    return find_root(condition, {0, square - 2}, {1 / square, square}, omega_bits);
}

}  // namespace isenthalp::unitops::throttling
