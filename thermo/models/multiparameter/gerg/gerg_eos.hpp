// The evaluator of GERG-2008.
#pragma once

#include "thermo/models/common/helmholtz_eos.hpp"
#include "thermo/models/multiparameter/gerg/mixture.hpp"
#include "thermo/models/multiparameter/rising_branch.hpp"
#include "thermo/models/multiparameter/term_sum.hpp"

namespace isenthalp::thermo::gerg {

class GergEos final : public HelmholtzEos {
public:
    explicit GergEos(const Mixture& mixture);

    Virials virials(const Vector& x) override;

private:
    void hoist() override {}  // tau depends on the composition
    void mix(const Vector& x, Need need) override;
    void residual(double rho, const Vector& x, Need need, Residual& out) override;
    [[nodiscard]] DensityLimits density_limits() const override;
    std::optional<double> find_density(double P, Root root, double nearby, const Vector& x) override;

    [[nodiscard]] std::optional<double> follow(RisingBranch branch, double target, double nearby) const;
    void differentiate_weights(const Vector& x, bool slopes);
    void chemical_potentials(const ReducedEnergy<double>& a, Residual& out);
    void composition_derivatives(const ReducedEnergy<double>& a, Residual& out);

    const Mixture& mixture_;
    TermSum sum_;
    Reduced volume_, temperature_;
    Vector x_;  ///< what `volume_` and `temperature_` are for
    bool has_hessians_ = false;
    double tau_ = unknown;
    std::vector<double> weights_;               ///< per function
    std::vector<ReducedEnergy<double>> parts_;  ///< per function

    // G = n a as a function of the mole numbers, ln delta and ln tau, each per compound i.
    Vector G_, G_d_, G_t_;  ///< dG/dn_i, and its derivatives in ln delta and ln tau
    Vector u_, v_;          ///< n d ln delta / dn_i and n d ln tau / dn_i, at fixed T and V
    Vector excess_;         ///< the departure functions' share of dG/dn_i
};

}  // namespace isenthalp::thermo::gerg
