#include "thermo/models/multiparameter/reference/superancillary.hpp"

#include <algorithm>
#include <cmath>

#include "thermo/numerics/elementary.hpp"

namespace isenthalp::thermo {
namespace {

using SaturationPiece = SaturationFit::Piece;

/// The Chebyshev polynomials at one s, which serve all three series of a piece.
class ChebyshevBasis {
public:
    ChebyshevBasis(const SaturationPiece& piece, double s) {
        const double x = (2 * s - piece.s_low - piece.s_high) / (piece.s_high - piece.s_low);
        T_[0] = 1;
        T_[1] = x;
        // The product formula has a shorter chain of dependencies than the usual recurrence.
        for (std::size_t k = 1; k < T_.size() / 2; ++k) {
            T_[2 * k] = 2 * T_[k] * T_[k] - 1;
            T_[2 * k + 1] = 2 * T_[k] * T_[k + 1] - x;
        }
    }

    [[nodiscard]] double sum(const SaturationFit::Series& c) const {
        double even = 0, odd = 0;
        for (std::size_t k = c.size(); k > 0; k -= 2) {
            odd += c[k - 1] * T_[k - 1];
            even += c[k - 2] * T_[k - 2];
        }
        return (even + odd) * SaturationFit::unit;
    }

private:
    SaturationFit::Series T_;
};

Saturation saturation_in(const SaturationPiece& piece, double s, const CriticalPoint& critical) {
    const ChebyshevBasis basis(piece, s);
    return {critical.T / (1 + s * s), critical.P * inline_exp(basis.sum(piece.ln_P)),
            critical.rho * basis.sum(piece.rho_liquid),
            critical.rho * inline_exp(basis.sum(piece.ln_rho_vapour))};
}

double ln_P_at_cold_end(const SaturationPiece& piece) {
    double sum = 0;
    for (const double c : piece.ln_P) sum += c;
    return sum * SaturationFit::unit;
}

}  // namespace

std::optional<Saturation> Superancillary::at_T(double T) const {
    if (!(T <= critical.T)) return std::nullopt;
    const double s = std::sqrt((critical.T - T) / T);
    const auto piece =
        std::partition_point(pieces.begin(), pieces.end(), [&](auto& p) { return p.s_high < s; });
    if (piece == pieces.end()) return std::nullopt;
    Saturation saturation = saturation_in(*piece, s, critical);
    saturation.T = T;
    return saturation;
}

std::optional<Saturation> Superancillary::at_P(double P) const {
    if (!(P <= critical.P)) return std::nullopt;
    const double ln_P = std::log(P / critical.P);
    const auto piece = std::partition_point(pieces.begin(), pieces.end(),
                                            [&](auto& p) { return ln_P_at_cold_end(p) > ln_P; });
    if (piece == pieces.end()) return std::nullopt;

    // The secant method in u = s^2, in which ln P is nearly straight (Clausius and Clapeyron).
    const double u_low = piece->s_low * piece->s_low;
    const double u_high = piece->s_high * piece->s_high;
    double u = u_high;
    double error = ln_P_at_cold_end(*piece) - ln_P;
    double next = u_low;
    for (int steps = 0; steps < 12 && std::abs(next - u) > 1e-15 * (1 + u); ++steps) {
        const double next_error = ChebyshevBasis(*piece, std::sqrt(next)).sum(piece->ln_P) - ln_P;
        if (next_error == error) break;
        const double step = next_error * (next - u) / (error - next_error);
        u = next;
        error = next_error;
        next = std::clamp(u + step, u_low, u_high);
    }
    Saturation saturation = saturation_in(*piece, std::sqrt(next), critical);
    saturation.P = P;
    return saturation;
}

Saturation Superancillary::coldest() const {
    return saturation_in(pieces.back(), pieces.back().s_high, critical);
}

}  // namespace isenthalp::thermo
