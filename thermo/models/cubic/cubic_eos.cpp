// With eta = b rho and the dimensionless attraction e = a / (b R T), the residual Helmholtz energy is
//
//     -ln(1 - eta) - e I(eta),    I = ln((1 + d1 eta) / (1 + d2 eta)) / (d1 - d2),  or eta if d1 = d2
#include "thermo/models/cubic/cubic_eos.hpp"

#include "thermo/models/common/residual.hpp"
#include "thermo/numerics/cubic_root.hpp"

namespace isenthalp::thermo {
namespace {

/// The part of the equation that depends on neither compounds nor temperature.
class CubicShape {
public:
    CubicShape(double d1, double d2)
        : d1_(d1),
          d2_(d2),
          sum_(2 + d1 + d2),
          product_((1 + d1) * (1 + d2)),
          per_product_(1 / product_),
          per_spread_(d1 == d2 ? 0 : 1 / (d1 - d2)),
          linear_(d1 == d2 ? 1 : 0) {}

    /// b and v - b, in any one unit. Their logarithms need then not wait for a division.
    struct Volume {
        double filled, free;

        [[nodiscard]] double whole() const { return filled + free; }
        [[nodiscard]] double eta() const { return filled / whole(); }
        [[nodiscard]] double Z(double B) const { return B * whole() / filled; }
    };

    /// The root at B = b P / (R T). The free volume y = Z - B solves a cubic whose largest root is
    /// the vapour, and B / y one whose largest root is the liquid; neither loses digits at low P.
    [[nodiscard]] Volume volume(double e, double B, bool liquid) const {
        const double k2 = sum_ * B - 1;
        const double k1 = product_ * B - sum_ + e;
        const double root =
            largest_cubic_root(liquid ? -k1 * per_product_ : k2, liquid ? -k2 * per_product_ : k1 * B,
                               liquid ? -B * per_product_ : -product_ * B * B);
        return {liquid ? root : B, liquid ? 1 : root};
    }

    /// The two terms of the Helmholtz energy; a suffix d stands for eta d/deta.
    struct Terms {
        double repulsion, repulsion_d, I, I_d, I_dd;

        [[nodiscard]] double a(double e) const { return repulsion - e * I; }
        [[nodiscard]] double a_d(double e) const { return repulsion_d - e * I_d; }
        [[nodiscard]] double a_dd(double e) const { return repulsion_d * repulsion_d - e * I_dd; }
        /// d(n a)/dn_i, from b_i / b and e_i = d(n e)/dn_i.
        [[nodiscard]] double mu(double e, double b_ratio, double e_i) const {
            return repulsion + b_ratio * a_d(e) - e_i * I;
        }
    };

    [[nodiscard]] Terms terms(Volume v) const {
        const double first = v.free + (1 + d1_) * v.filled;
        const double second = v.free + (1 + d2_) * v.filled;
        const double I_d = v.filled * v.whole() / (first * second);
        return {inline_log_ratio(v.whole(), v.free), v.filled / v.free,
                inline_log_ratio(first, second) * per_spread_ + linear_ * I_d, I_d,
                -I_d * I_d * (d1_ + d2_ + 2 * d1_ * d2_ * v.eta())};
    }

    /// Terms::mu less ln Z, gathered as common + bulk b_i / b - I (e_i + e b_i / b).
    struct FugacityTerms {
        double eta, common, bulk, I;
    };

    [[nodiscard]] FugacityTerms fugacity_terms(double e, double B, bool liquid) const {
        const Volume v = volume(e, B, liquid);
        const Terms t = terms(v);
        return {v.eta(), inline_log_ratio(v.filled, B * v.free), t.a_d(e) + e * t.I, t.I};
    }

    /// The Gibbs energy of one root minus that of another, over R T.
    [[nodiscard]] double gibbs_gap(double e, double B, Volume a, Volume b) const {
        return a.Z(B) - b.Z(B) - inline_log_ratio(a.free * b.filled, b.free * a.filled) -
               e * (terms(a).I - terms(b).I);
    }

    /// Whether the isotherm has a loop at all. It has none above the critical temperature.
    [[nodiscard]] static bool may_loop(double e) { return e > 27.0 / 8; }

private:
    double d1_, d2_, sum_, product_, per_product_, per_spread_, linear_;
};

class CubicEos final : public Eos {
public:
    explicit CubicEos(const CubicConstants& constants)
        : Eos(constants.b.size(), gas_constant),
          constants_(constants),
          shape_(constants.d1, constants.d2),
          q_(size()),
          q_t_(size()),
          weighted_(size()),
          pull_(size()),
          pull_t_(size()),
          b_ratio_(size()),
          e_(size()),
          residual_(size()),
          lane_weighted_(size()),
          lane_e_(size()) {}

    bool at_pressure(double P, Root root, double /*nearby*/, Need need, Phase& phase) override {
        return vectorised([&] {
            const Mixed mixed = mix(phase.x);
            const double B = mixed.b * P * per_RT_;
            const CubicShape::Volume volume = choose_volume(mixed.e, B, root);
            phase.P = P;
            phase.Z = volume.Z(B);
            finish(mixed, volume, inline_log_ratio(B * volume.whole(), volume.filled), need, phase);
            return volume.eta() < 1 && volume.eta() > 0;
        });
    }

    bool at_density(double rho, Need need, Phase& phase) override {
        return vectorised([&] {
            const Mixed mixed = mix(phase.x);
            const double eta = mixed.b * rho;
            if (!(eta < 1)) return false;
            const CubicShape::Volume volume{eta, 1 - eta};
            phase.Z = 1 + shape_.terms(volume).a_d(mixed.e);
            phase.P = phase.Z * rho / per_RT_;
            finish(mixed, volume, inline_log(phase.Z), need, phase);
            return true;
        });
    }

    void at_pressure(double P, PhaseBundle& bundle) override {
        vectorised([&] { evaluate_lanes(P, bundle); });
    }

    Virials virials(const Vector& x) override {
        const Mixed mixed = mix(x);
        return {mixed.b * (1 - mixed.e), mixed.b * mixed.b * (1 + (constants_.d1 + constants_.d2) * mixed.e)};
    }

private:
    struct Mixed {
        double b, per_b, e;
    };

    void hoist() override {
        vectorised([&] {
            const double p = constants_.p;
            const double root_T = std::sqrt(T());
            const double power = 1 / (p == 0.5 ? root_T : root_T * std::sqrt(root_T));
            per_RT_ = 1 / (gas_constant * T());
            ISH_SIMD
            for (std::size_t i = 0; i < padded(size()); ++i) {
                const double q = constants_.c0[i] * power - constants_.c1[i];
                q_[i] = std::abs(q);
                q_t_[i] = -p * power * std::copysign(constants_.c0[i], q);
            }
        });
    }

    /// The mixing rules. Leaves pull_i = sum_j (1 - kij) q_j x_j.
    Mixed mix(const Vector& x) {
        ISH_SIMD
        for (std::size_t i = 0; i < padded(size()); ++i) weighted_[i] = x[i] * q_[i];
        multiply(constants_.one_minus_kij, weighted_, pull_);
        const double b = dot(x, constants_.b);
        const double per_b = 1 / b;
        return {b, per_b, dot(weighted_, pull_) * per_b};
    }

    [[nodiscard]] CubicShape::Volume choose_volume(double e, double B, Root root) const {
        const CubicShape::Volume first = shape_.volume(e, B, root == Root::liquid);
        if (root != Root::lowest_gibbs || !CubicShape::may_loop(e)) return first;
        const CubicShape::Volume liquid = shape_.volume(e, B, true);
        if (liquid.filled * first.free < first.filled * liquid.free * (1 + 1e-9)) return first;
        return shape_.gibbs_gap(e, B, liquid, first) < 0 ? liquid : first;
    }

    void finish(Mixed mixed, CubicShape::Volume volume, double ln_Z, Need need, Phase& phase) {
        const CubicShape::Terms terms = shape_.terms(volume);
        Residual& r = residual_;
        r.a = terms.a(mixed.e);
        r.a_d = terms.a_d(mixed.e);
        r.a_dd = terms.a_dd(mixed.e);
        if (need.fugacities) differentiate_by_moles(mixed, terms);
        if (need.fugacities && need.composition) differentiate_twice_by_moles(mixed, terms);
        if (need.thermal) differentiate_by_temperature(mixed, terms, phase.x, need);
        phase.T = T();
        phase.rho = volume.eta() * mixed.per_b;
        derive_phase(r, gas_constant, ln_Z, need, phase);
    }

    void differentiate_by_moles(Mixed mixed, CubicShape::Terms terms) {
        const double stiffening = residual_.a_d + residual_.a_dd;
        ISH_SIMD
        for (std::size_t i = 0; i < padded(size()); ++i) {
            const double b_ratio = constants_.b[i] * mixed.per_b;
            const double e_i = 2 * mixed.per_b * q_[i] * pull_[i] - mixed.e * b_ratio;
            b_ratio_[i] = b_ratio;
            e_[i] = e_i;
            residual_.mu[i] = terms.mu(mixed.e, b_ratio, e_i);
            residual_.mu_d[i] = terms.repulsion_d + b_ratio * stiffening - e_i * terms.I_d;
        }
    }

    void differentiate_twice_by_moles(Mixed mixed, CubicShape::Terms terms) {
        const double cross = terms.I - terms.I_d;
        for (std::size_t i = 0; i < size(); ++i) {
            const double constant = terms.repulsion_d * b_ratio_[i];
            const double by_b = terms.repulsion_d + residual_.a_dd * b_ratio_[i] + cross * e_[i];
            const double by_e = cross * b_ratio_[i];
            const double by_pair = -2 * terms.I * mixed.per_b * q_[i];
            const double* pair = constants_.one_minus_kij[i];
            double* row = residual_.mu_n[i];
            ISH_SIMD
            for (std::size_t j = 0; j < padded(size()); ++j) {
                row[j] = constant + by_b * b_ratio_[j] + by_e * e_[j] + by_pair * pair[j] * q_[j];
            }
        }
    }

    void differentiate_by_temperature(Mixed mixed, CubicShape::Terms terms, const Vector& x, Need need) {
        ISH_SIMD
        for (std::size_t i = 0; i < padded(size()); ++i) weighted_[i] = x[i] * q_t_[i];
        multiply(constants_.one_minus_kij, weighted_, pull_t_);
        const double e_t = 2 * dot(weighted_, pull_) * mixed.per_b;
        const double e_tt = 2 * dot(weighted_, pull_t_) * mixed.per_b - (constants_.p + 1) * e_t;
        residual_.a_t = -e_t * terms.I;
        residual_.a_tt = -e_tt * terms.I;
        residual_.a_dt = -e_t * terms.I_d;
        if (!need.fugacities) return;
        ISH_SIMD
        for (std::size_t i = 0; i < padded(size()); ++i) {
            const double e_it =
                2 * mixed.per_b * (q_t_[i] * pull_[i] + q_[i] * pull_t_[i]) - e_t * b_ratio_[i];
            residual_.mu_t[i] = -b_ratio_[i] * e_t * terms.I_d - e_it * terms.I;
        }
    }

    /// The same steps with the vector running across phases, so that their square roots, divisions
    /// and logarithms, which are most of the cost, are done all at once.
    void evaluate_lanes(double P, PhaseBundle& bundle) {
        Lanes b{};
        for (std::size_t i = 0; i < size(); ++i) {
            ISH_SIMD
            for (std::size_t l = 0; l < lanes; ++l) {
                lane_weighted_[i][l] = bundle.x[i][l] * q_[i];
                b[l] += bundle.x[i][l] * constants_.b[i];
            }
        }
        Lanes attraction{};
        for (std::size_t i = 0; i < size(); ++i) {
            Lanes pull{};
            for (std::size_t j = 0; j < size(); ++j) {
                const double pair = constants_.one_minus_kij[i][j];
                ISH_SIMD
                for (std::size_t l = 0; l < lanes; ++l) pull[l] += pair * lane_weighted_[j][l];
            }
            ISH_SIMD
            for (std::size_t l = 0; l < lanes; ++l) {
                lane_e_[i][l] = 2 * q_[i] * pull[l];
                attraction[l] += lane_weighted_[i][l] * pull[l];
            }
        }
        // ln phi is linear in b_i and in the attraction between i and the phase.
        Lanes constant, by_b, by_attraction;
        const CubicShape shape = shape_;
        const double ideal_density = P * per_RT_;
        ISH_SIMD
        for (std::size_t l = 0; l < lanes; ++l) {
            const double per_b = 1 / b[l];
            const double e = attraction[l] * per_b;
            const auto [eta, common, bulk, I] =
                shape.fugacity_terms(e, b[l] * ideal_density, bundle.liquid[l] != 0);
            bundle.rho[l] = eta * per_b;
            constant[l] = common;
            by_b[l] = bulk * per_b;
            by_attraction[l] = -I * per_b;
        }
        for (std::size_t i = 0; i < size(); ++i) {
            ISH_SIMD
            for (std::size_t l = 0; l < lanes; ++l) {
                bundle.ln_phi[i][l] =
                    constant[l] + by_attraction[l] * lane_e_[i][l] + by_b[l] * constants_.b[i];
            }
        }
    }

    const CubicConstants& constants_;
    CubicShape shape_;
    double per_RT_ = 0;
    Vector q_, q_t_;  // sqrt(a_i / (R T)), and T d/dT of it
    Vector weighted_, pull_, pull_t_, b_ratio_, e_;
    Residual residual_;
    std::vector<Lanes> lane_weighted_, lane_e_;
};

}  // namespace

std::unique_ptr<Eos> make_cubic_eos(const CubicConstants& constants) {
    return std::make_unique<CubicEos>(constants);
}

}  // namespace isenthalp::thermo
