#include "thermo/models/multiparameter/gerg/gerg_eos.hpp"

#include "thermo/models/multiparameter/gerg/supercooled_water.hpp"

namespace isenthalp::thermo::gerg {
namespace {

// The shape of an isotherm, from a scan of all components and pairs, with a margin.
constexpr double tau_without_loop = 0.9;
constexpr double tau_with_one_loop = 1;  ///< above it a false rising branch may lie between these deltas:
constexpr double false_branch_low = 0.4, false_branch_high = 1.65;
constexpr double highest_vapour_pressure = 0.4;  ///< over the reducing density times R T

}  // namespace

GergEos::GergEos(const Mixture& mixture)
    : HelmholtzEos(mixture.size, gerg::R),
      mixture_(mixture),
      sum_(mixture.terms),
      volume_(size()),
      temperature_(size()),
      weights_(mixture.terms.function_count),
      parts_(weights_.size()) {
    x_ = G_ = G_d_ = G_t_ = u_ = v_ = excess_ = Vector(size());
}

Eos::Virials GergEos::virials(const Vector& x) {
    mix(x, need_volume);
    return virials_from(sum_.evaluate(vanishing_delta), 1 / volume_.Y);
}

/// A flash often returns to the fluid that it has just seen, or to it at another temperature.
void GergEos::mix(const Vector& x, Need need) {
    const bool with_hessians = need.fugacities && need.composition;
    const bool same_x = std::equal(x.begin(), x.end(), x_.begin());
    if (!same_x || with_hessians != has_hessians_) {
        mixture_.volume.evaluate(x, with_hessians, volume_);
        mixture_.temperature.evaluate(x, with_hessians, temperature_);
        has_hessians_ = with_hessians;
    }
    if (!same_x) {
        for (std::size_t i = 0; i < size(); ++i) weights_[i] = x_[i] = x[i];
        std::fill(weights_.begin() + size(), weights_.end(), 0.0);
        for (const auto& [i, j, F, function] : mixture_.departures) weights_[function] += x[i] * x[j] * F;
    }
    const double tau = temperature_.Y / T();
    if (same_x && tau == tau_) return;
    tau_ = tau;
    if (const auto water = mixture_.water) {
        weights_[*water] = tau > supercooled_tau ? 0 : x[*water];
        weights_.back() = tau > supercooled_tau ? x[*water] : 0;
    }
    sum_.set_isotherm(weights_, tau);
}

void GergEos::residual(double rho, const Vector& x, Need need, Residual& out) {
    const ReducedEnergy<double> a = sum_.evaluate(rho * volume_.Y);
    store_energy(a, out);
    if (!need.fugacities) return;
    const bool slopes = need.thermal || need.composition;
    sum_.split(slopes, parts_);
    if (mixture_.water && tau_ > supercooled_tau) parts_[*mixture_.water] = parts_.back();
    vectorised([&] {
        differentiate_weights(x, slopes);
        chemical_potentials(a, out);
        if (need.composition) composition_derivatives(a, out);
    });
}

/// G = sum n_i a_i + sum over pairs n_i n_j F a_ij / n, differentiated at fixed delta and tau.
void GergEos::differentiate_weights(const Vector& x, bool slopes) {
    const std::size_t end = parts_.size() - (mixture_.water ? 1 : 0);  // of the departure functions
    const auto differentiate = [&](double ReducedEnergy<double>::*member, Vector& out) {
        double departure = 0;
        for (std::size_t f = size(); f < end; ++f) departure += weights_[f] * parts_[f].*member;
        for (std::size_t i = 0; i < size(); ++i) out[i] = parts_[i].*member - departure;
        for (const auto& [i, j, F, function] : mixture_.departures) {
            out[i] += x[j] * F * parts_[function].*member;
            out[j] += x[i] * F * parts_[function].*member;
        }
    };
    differentiate(&ReducedEnergy<double>::a, G_);
    if (!slopes) return;
    differentiate(&ReducedEnergy<double>::a_d, G_d_);
    differentiate(&ReducedEnergy<double>::a_t, G_t_);
}

/// The chain rule through ln delta and ln tau.
void GergEos::chemical_potentials(const ReducedEnergy<double>& a, Residual& out) {
    const double per_V = 1 / volume_.Y;
    const double per_T = 1 / temperature_.Y;
    const std::size_t width = padded(size());
    ISH_SIMD
    for (std::size_t i = 0; i < width; ++i) {
        const double u = u_[i] = volume_.gradient[i] * per_V - 1;
        const double v = v_[i] = temperature_.gradient[i] * per_T - 2;
        out.mu[i] = G_[i] + a.a_d * u + a.a_t * v;
        out.mu_d[i] = G_d_[i] + (a.a_d + a.a_dd) * u + a.a_dt * v;
        out.mu_t[i] = -(G_t_[i] + a.a_dt * u + (a.a_t + a.a_tt) * v);
    }
}

void GergEos::composition_derivatives(const ReducedEnergy<double>& a, Residual& out) {
    const double a_d_per_V = a.a_d / volume_.Y;
    const double a_t_per_T = a.a_t / temperature_.Y;
    const std::size_t width = padded(size());
    for (std::size_t i = 0; i < size(); ++i) excess_[i] = G_[i] - parts_[i].a;
    for (std::size_t i = 0; i < size(); ++i) {
        // The terms of the Hessians of ln delta and ln tau that are products join those of the chain rule.
        const double by_u = G_d_[i] - a.a_d * (u_[i] + 1);
        const double by_v = G_t_[i] - a.a_t * (v_[i] + 2);
        const double rest = -excess_[i] - a.a_d * u_[i] - 2 * a.a_t * (v_[i] + 1);
        const double u = u_[i];
        const double v = v_[i];
        const double* V_ij = volume_.hessian[i];
        const double* T_ij = temperature_.hessian[i];
        double* row = out.mu_n[i];
        ISH_SIMD
        for (std::size_t j = 0; j < width; ++j) {
            row[j] = rest - excess_[j] + by_u * u_[j] + by_v * v_[j] + u * out.mu_d[j] - v * out.mu_t[j] +
                     a_d_per_V * V_ij[j] + a_t_per_T * T_ij[j];
        }
    }
    for (const auto& [i, j, F, function] : mixture_.departures) {
        out.mu_n[i][j] += F * parts_[function].a;
        out.mu_n[j][i] += F * parts_[function].a;
    }
}

/// The start lies beyond the liquid spinodal of every component, down to a tenth of its Tc.
DensityLimits GergEos::density_limits() const {
    const double delta = 2.2 + 2 * greater(1 - 1 / tau_, 0);
    return {1 / volume_.Y, delta / volume_.Y};
}

std::optional<double> GergEos::follow(RisingBranch branch, double target, double nearby) const {
    branch.prefer(nearby * volume_.Y);
    const auto delta =
        solve_rising_branch([&](double at) { return sum_.along_isotherm(at); }, target, branch);
    return delta ? std::optional(*delta / volume_.Y) : std::nullopt;
}

/// Most roots lie where every rising branch is a true one. The general search settles the rest.
std::optional<double> GergEos::find_density(double P, Root root, double nearby, const Vector& /*x*/) {
    const double V = volume_.Y;
    const double target = P * V / (R() * T());
    DensityLimits limits = density_limits();
    if (tau_ < tau_without_loop) {
        if (const auto rho = follow(whole_isotherm(target), target, nearby)) return rho;
    } else if (root == Root::vapour && target < highest_vapour_pressure) {
        if (const auto rho = follow({target, 0, false_branch_low, false}, target, nearby)) return rho;
    } else {
        const double start = 1.7 + 1.8 * std::sqrt(greater(1 - 1 / tau_, 0));
        const auto rho = follow({start, false_branch_high, infinity, false}, target, nearby);
        if (rho && (root == Root::liquid || target >= highest_vapour_pressure)) return rho;
        limits.liquid = rho.value_or(limits.liquid);
    }

    // A density that suited another composition must not start the search on the false branch.
    if (tau_ > tau_with_one_loop && nearby * V > false_branch_low && nearby * V < false_branch_high)
        nearby = 0;
    const auto point = [&](double rho) {
        const Factor<double> a = sum_.along_isotherm(rho * V);
        return IsothermPoint{rho, a.value, a.first, a.second};
    };
    return search_density(point, limits, target / V, root, nearby);
}

}  // namespace isenthalp::thermo::gerg
