#include "thermo/models/multiparameter/reference/reference.hpp"

#include <fmt/core.h>

#include "thermo/data/equations.hpp"
#include "thermo/models/common/helmholtz_eos.hpp"
#include "thermo/models/multiparameter/fitted_equation.hpp"
#include "thermo/models/multiparameter/reference/superancillary.hpp"
#include "thermo/models/multiparameter/rising_branch.hpp"
#include "thermo/models/multiparameter/term_sum.hpp"

namespace isenthalp::thermo {
namespace {

class ReferenceEos final : public HelmholtzEos {
public:
    ReferenceEos(const ReferenceEquation& equation, const Superancillary& line, const TermTable& table)
        : HelmholtzEos(1, equation.R), equation_(equation), line_(line), sum_(table) {}

    Virials virials(const Vector& /*x*/) override {
        return virials_from(energy(vanishing_delta), equation_.rho_reducing);
    }
    std::optional<Saturation> saturation_at_T(double T) override { return line_.at_T(T); }
    std::optional<Saturation> saturation_at_P(double P) override { return line_.at_P(P); }

private:
    void hoist() override {
        tau_ = equation_.T_reducing / T();
        sum_.set_isotherm(tau_);
        saturation_ = line_.at_T(T());
    }

    void mix(const Vector& /*x*/, Need /*need*/) override {}

    void residual(double rho, const Vector& /*x*/, Need need, Residual& out) override {
        store_energy(energy(rho / equation_.rho_reducing), out);
        if (!need.fugacities) return;
        out.mu[0] = out.a + out.a_d;
        out.mu_d[0] = out.mu_n[0][0] = 2 * out.a_d + out.a_dd;
        out.mu_t[0] = out.a_t + out.a_dt;
    }

    [[nodiscard]] DensityLimits density_limits() const override {
        return {line_.critical.rho, saturation_ ? saturation_->rho_liquid : 0};
    }

    /// Outside the saturated densities an isotherm only rises, so a search there finds no false root.
    std::optional<double> find_density(double P, Root root, double nearby, const Vector& x) override {
        const double rho_reducing = equation_.rho_reducing;
        const double target = P / (rho_reducing * R() * T());
        RisingBranch branch = whole_isotherm(target);
        if (saturation_) {
            const bool liquid = P > saturation_->P;
            const bool wants_liquid = root == Root::lowest_gibbs ? liquid : root == Root::liquid;
            const double saturated = wants_liquid ? saturation_->rho_liquid : saturation_->rho_vapour;
            if (std::abs(P - saturation_->P) <= saturation_rounding * P) return saturated;
            if (wants_liquid != liquid) {
                if (const auto metastable = metastable_density(P, root, saturated, x)) return metastable;
            }
            branch = liquid ? liquid_branch() : vapour_branch(P);
        } else if (T() < line_.critical.T) {
            if (P > supercooled_vapour_pressure()) return std::nullopt;
            branch.high = 2 * target;
        }
        branch.prefer(nearby / rho_reducing);
        const auto delta = solve_rising_branch([&](double at) { return along_isotherm(at); }, target, branch);
        return delta ? std::optional(*delta * rho_reducing) : std::nullopt;
    }

    /// The density inside the saturated one, if the branch gets as far as P. No real vapour passes the
    /// critical pressure, though that of some equations (nitrogen's) rises on through the dome.
    std::optional<double> metastable_density(double P, Root root, double saturated, const Vector& x) {
        if (P >= line_.critical.P) return std::nullopt;
        const std::optional<double> rho = HelmholtzEos::find_density(P, root, saturated, x);
        const bool same_side = rho && (*rho > line_.critical.rho) == (root == Root::liquid);
        return same_side ? rho : std::nullopt;
    }

    [[nodiscard]] RisingBranch liquid_branch() const {
        const double saturated = saturation_->rho_liquid / equation_.rho_reducing;
        return {saturated, saturated};
    }

    /// Starts from the straight line in Z against density through the saturated vapour.
    [[nodiscard]] RisingBranch vapour_branch(double P) const {
        const double saturated = saturation_->rho_vapour / equation_.rho_reducing;
        const double Z = saturation_->P / (saturation_->rho_vapour * R() * T());
        const double share = P / saturation_->P * Z;
        const double start = saturated * 2 * share / (1 + std::sqrt(greater(1 - 4 * (1 - Z) * share, 0)));
        return {lesser(start, saturated), 0, saturated};
    }

    /// Where the equation has no liquid left, the vapour ends at a straight line in ln P against 1 / T.
    [[nodiscard]] double supercooled_vapour_pressure() const {
        const Saturation cold = line_.coldest();
        const double warm_P = line_.at_T(equation_.T_min)->P;
        const double reach = (1 / T() - 1 / cold.T) / (1 / cold.T - 1 / equation_.T_min);
        return cold.P * std::exp(reach * std::log(cold.P / warm_P));
    }

    ReducedEnergy<double> energy(double delta) { return with_non_analytic(sum_.evaluate(delta), delta); }

    /// The third derivative only hastens the search, so it does without the non-analytic terms.
    [[nodiscard]] Factor<double> along_isotherm(double delta) const {
        const Factor<double> a = sum_.along_isotherm(delta);
        const ReducedEnergy<double> all = with_non_analytic({a.value, a.first, a.second}, delta);
        return {all.a, all.a_d, all.a_dd, a.third};
    }

    [[nodiscard]] ReducedEnergy<double> with_non_analytic(ReducedEnergy<double> sum, double delta) const {
        if (equation_.non_analytic.empty()) return sum;
        return vectorised([&] {
            for (const NonAnalyticTerm& term : equation_.non_analytic)
                add_non_analytic(term, delta, tau_, sum);
            return sum;
        });
    }

    /// Within this a pressure is the vapour pressure, as far as the expansions can tell.
    static constexpr double saturation_rounding = 1e-13;

    const ReferenceEquation& equation_;
    const Superancillary& line_;
    TermSum sum_;
    double tau_ = unknown;
    std::optional<Saturation> saturation_;
};

/// Helium has no triple point with a solid, and freezes under ordinary pressures. Simon's equation, with
/// the constants of Datchi et al. (Phys. Rev. B 61, 2000) as CoolProp lists them.
void review_helium(const Phase& phase, Warnings& warnings) {
    const double melting_pressure = 1.6067e6 * (std::pow(phase.T, 1.565) - 1);
    if (phase.P <= melting_pressure) return;
    warnings.add(Warning::Kind::range,
                 {"helium at {1:.4g} K is solid above about {2:.3g} bar, where its equation does not hold",
                  "", phase.T, melting_pressure / 1e5});
}

class ReferenceModel final : public Model {
public:
    ReferenceModel(const ReferenceEquation& equation, const SaturationFit& line)
        : equation_(equation),
          line_(line),
          table_({&equation.terms, 1}),
          title_(fmt::format("the reference equation for {}", equation.compound)) {}

    [[nodiscard]] std::unique_ptr<Eos> make_eos() const override {
        return std::make_unique<ReferenceEos>(equation_, line_, table_);
    }
    [[nodiscard]] CriticalPoint critical_point(std::size_t /*compound*/) const override {
        return line_.critical;
    }
    [[nodiscard]] std::optional<double> molar_mass(std::size_t /*compound*/) const override {
        return equation_.M;
    }

    [[nodiscard]] std::optional<IdealGas> ideal_gas(std::size_t /*compound*/) const override {
        IdealGas gas{.c0 = 1 + equation_.ln_tau_coefficient,
                     .einstein = {equation_.einstein.begin(), equation_.einstein.end()},
                     .source = equation_.source,
                     .R = equation_.R};
        for (const auto [n, t] : equation_.ideal_powers) {
            gas.powers.push_back({-n * t * (t - 1) * std::pow(equation_.T_reducing, t), -t});
        }
        return gas;
    }

    [[nodiscard]] std::optional<Failure> review(const Phase& phase, bool /*liquid*/,
                                                Warnings& warnings) const override {
        warn_outside({equation_.T_min, equation_.T_max, equation_.P_max}, title_.c_str(), phase, warnings);
        if (is_helium_) review_helium(phase, warnings);
        return std::nullopt;
    }

    [[nodiscard]] std::string sources() const override { return equation_.source; }

private:
    const ReferenceEquation& equation_;
    Superancillary line_;
    TermTable table_;
    std::string title_;
    bool is_helium_ = std::string_view(equation_.compound) == "helium";
};

}  // namespace

std::unique_ptr<Model> make_reference(const ModelInput& input) {
    if (input.compounds.size() != 1) throw PackageError("model 'reference' is for one pure compound");
    const std::string& name = input.compounds.front().name;
    const auto equations = reference_equations();
    std::string covered;
    for (std::size_t i = 0; i < equations.size(); ++i) {
        if (name == equations[i].compound) {
            refuse_adjustments(input, "reference");
            return std::make_unique<ReferenceModel>(equations[i], saturation_fits()[i]);
        }
        covered += fmt::format("{}{}", i == 0 ? "" : ", ", equations[i].compound);
    }
    throw PackageError(fmt::format("model 'reference' has no equation for {}; it covers {}", name, covered));
}

}  // namespace isenthalp::thermo
