// The evaluator of the Benedict-Webb-Rubin equation, with its mixing rules.
#pragma once

#include <array>

#include "thermo/models/common/helmholtz_eos.hpp"
#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

/// The constants of some compounds in the form that mixes linearly, in SI and with R divided out.
struct BwrRoots {
    enum Index : std::size_t { one, B0, A0, C0, a, b, c, alpha, gamma, count };

    explicit BwrRoots(const std::vector<BwrConstants>& sets);

    std::vector<std::array<double, count>> of;  ///< by compound
};

/// Evaluates the equation in bwr.hpp.
class BwrEos final : public HelmholtzEos {
public:
    /// `critical` holds each compound's critical point, roughly. Both arguments outlive this.
    BwrEos(const BwrRoots& roots, const std::vector<CriticalPoint>& critical, bool has_liquid);

    Virials virials(const Vector& x) override;

private:
    using Row = std::array<double, BwrRoots::count>;

    void hoist() override {}
    void mix(const Vector& x, Need need) override;
    void residual(double rho, const Vector& x, Need need, Residual& out) override;
    [[nodiscard]] DensityLimits density_limits() const override { return limits_; }

    const BwrRoots& roots_;
    const std::vector<CriticalPoint>& critical_;
    bool has_liquid_;

    // Of the fluid last mixed.
    Row mean_{};
    DensityLimits limits_{};
    /// The residual Helmholtz energy is the sum of these, each times a function of density.
    struct {
        double B0, A0, C0, b, a, a_alpha, c, gamma;
    } term_{};
};

}  // namespace isenthalp::thermo
