#include "thermo/models/cubic/cubic.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "thermo/compounds/alpha_slope.hpp"
#include "thermo/models/cubic/cubic_eos.hpp"
#include "thermo/models/cubic/pairs.hpp"
#include "thermo/models/cubic/volume_shift.hpp"

namespace isenthalp::thermo {
namespace {

struct CubicForm {
    const char* source;
    double d1, d2;
    /// alpha = (1 + m (1 - sqrt(Tr)))^2. Without one, Redlich and Kwong's alpha = 1 / sqrt(Tr).
    double (*m)(double omega);
    std::optional<KijSet> kij;
};

/// The cubics have no published range. Ours ends where liquids near their limiting volume.
constexpr double highest_cubic_pressure = 100e6;
/// Reduced temperatures: of a liquid as a whole, and of any compound in any phase.
constexpr double coldest_cubic_liquid = 0.3;
constexpr double coldest_cubic_compound = 0.1;
/// A phase is rich in a compound above this mole fraction.
constexpr double rich_share = 0.3;

struct PureConstants {
    double Tc, Pc, m;
};

/// A petroleum cut has constants of its own for the families of Soave and of Peng and Robinson.
PureConstants cubic_constants_of(const CubicForm& form, const Compound& compound) {
    if (compound.cut && form.kij) {
        const bool soave = form.kij == KijSet::soave;
        const CubicFit& fit = soave ? compound.cut->soave : compound.cut->peng_robinson;
        return {fit.Tc, fit.Pc, (soave ? soave_slope : peng_robinson_slope).m(fit.omega)};
    }
    return {compound.Tc, compound.Pc, form.m != nullptr ? form.m(compound.omega) : 0};
}

class CubicModel final : public Model {
public:
    CubicModel(const CubicForm& form, const ModelInput& input)
        : constants_(input.compounds.size(), form.d1, form.d2, form.m != nullptr ? 0.5 : 0.75),
          pairs_(input, form.kij),
          sources_(form.source) {
        for (const Compound& compound : input.compounds) add_compound(form, compound);
        constants_.one_minus_kij = pairs_.one_minus_kij();
    }

    [[nodiscard]] std::unique_ptr<Eos> make_eos() const override { return make_cubic_eos(constants_); }
    [[nodiscard]] CriticalPoint critical_point(std::size_t compound) const override {
        return members_[compound].critical;
    }
    [[nodiscard]] std::string sources() const override { return sources_ + pairs_.sources(); }

    [[nodiscard]] std::optional<Failure> review(const Phase& phase, bool liquid,
                                                Warnings& warnings) const override {
        double Tc = 0;
        for (std::size_t i = 0; i < members_.size(); ++i) {
            const Member& member = members_[i];
            Tc += phase.x[i] * member.critical.T;
            if (phase.T > member.T_alpha_vanishes && phase.x[i] > 0) {
                warnings.add(
                    Warning::Kind::range,
                    {"{1:.5g} K is above {2:.5g} K, where the cubic's attraction for {0} passes through zero",
                     member.name.c_str(), phase.T, member.T_alpha_vanishes});
            }
            if (phase.T < coldest_cubic_compound * member.critical.T && phase.x[i] > 0) {
                warnings.add(
                    Warning::Kind::range,
                    {"{1:.5g} K is below the cubic equation's range for {0}, which ends at {2:.4g} K",
                     member.name.c_str(), phase.T, coldest_cubic_compound * member.critical.T});
            }
            if (phase.x[i] > rich_share) review_rich_phase(member, phase, liquid, warnings);
        }
        pairs_.review(phase, liquid, warnings);
        if (phase.P > highest_cubic_pressure) {
            warnings.add(Warning::Kind::range,
                         {"{1:.5g} MPa is above the cubic equation's range, which ends at {2:g} MPa", "",
                          phase.P / 1e6, highest_cubic_pressure / 1e6});
        }
        if (liquid && phase.T < coldest_cubic_liquid * Tc) {
            warnings.add(
                Warning::Kind::range,
                {"{1:.5g} K is below the cubic equation's range, which ends at {2:.4g} K for this liquid", "",
                 phase.T, coldest_cubic_liquid * Tc});
        }
        return std::nullopt;
    }

private:
    struct Member {
        std::string name;
        CriticalPoint critical;
        double T_alpha_vanishes;
        bool bonds_hydrogen, quantum, associating, uncertain;
    };

    static void review_rich_phase(const Member& member, const Phase& phase, bool liquid, Warnings& warnings) {
        const auto warn = [&](const char* format) {
            warnings.add(Warning::Kind::accuracy, {format, member.name.c_str()});
        };
        if (member.associating) {
            warn(
                "{0} associates or reacts even as a gas, which a cubic equation ignores; the gas's density "
                "and enthalpy may be off by a factor of two");
        } else if (member.bonds_hydrogen || (member.quantum && (liquid || phase.T < 100))) {
            warn("a cubic equation is poor for a phase that is rich in {0}");
        }
        if (member.uncertain) warn("the critical constants of {0} are uncertain");
    }

    void add_compound(const CubicForm& form, const Compound& compound) {
        // The critical isotherm has a triple root, at eta = b / Vc.
        const double u = std::cbrt(1 + form.d1);
        const double w = std::cbrt(1 + form.d2);
        const double eta = 1 / (1 + u * w * (u + w));
        const double Zc = 1 / (3 + (form.d1 + form.d2 - 1) * eta);
        const double Omega_b = eta * Zc;
        const double Omega_a = (1 / (Zc - Omega_b) - 1) * (Zc + form.d1 * Omega_b) * (Zc + form.d2 * Omega_b);

        const auto [Tc, Pc, m] = cubic_constants_of(form, compound);
        const double ideal_volume = gas_constant * Tc / Pc;
        const double q_critical = std::sqrt(Omega_a * ideal_volume);
        const std::size_t i = members_.size();
        constants_.b[i] = Omega_b * ideal_volume;
        constants_.c0[i] = q_critical * (1 + m) * std::pow(Tc, constants_.p);
        constants_.c1[i] = q_critical * m;
        members_.push_back({compound.name,
                            {Tc, Pc, 1 / (Zc * ideal_volume)},
                            m > 0 ? Tc * std::pow(1 + 1 / m, 2) : infinity,
                            compound.is(Trait::hydrogen_bonding),
                            compound.is(Trait::quantum),
                            compound.is(Trait::associating),
                            compound.is(Trait::uncertain)});
        if (compound.cut && form.kij) {
            sources_ +=
                fmt::format("\n{} has Tc = {:.2f} K, Pc = {:.3f} bar and m = {:.4f} in this equation: {}",
                            compound.name, Tc, Pc / 1e5, m,
                            form.kij == KijSet::soave
                                ? "Pedersen, Thomassen & Fredenslund 1989 Advances in Thermodynamics 1:137"
                                : "Pedersen, Milter & Sorensen 2004 SPE J. 9:375");
        }
    }

    CubicConstants constants_;
    CubicPairs pairs_;
    std::vector<Member> members_;
    std::string sources_;
};

std::unique_ptr<Model> make_cubic(const CubicForm& form, const ModelInput& input) {
    auto model = std::make_unique<CubicModel>(form, input);
    const auto is_cut = [](const Compound& compound) { return compound.cut.has_value(); };
    if (input.volume_shift || std::any_of(input.compounds.begin(), input.compounds.end(), is_cut))
        return with_volume_shift(std::move(model), input);
    return model;
}

constexpr double pr_d1 = 1 + std::numbers::sqrt2;
constexpr double pr_d2 = 1 - std::numbers::sqrt2;

}  // namespace

std::unique_ptr<Model> make_van_der_waals(const ModelInput& input) {
    return make_cubic({"van der Waals 1873, thesis, Leiden", 0, 0, [](double) { return 0.0; }, std::nullopt},
                      input);
}

std::unique_ptr<Model> make_redlich_kwong(const ModelInput& input) {
    return make_cubic({"Redlich & Kwong 1949 Chem. Rev. 44:233", 1, 0, nullptr, std::nullopt}, input);
}

std::unique_ptr<Model> make_soave(const ModelInput& input) {
    const auto m = [](double omega) { return soave_slope.m(omega); };
    return make_cubic({"Soave 1972 Chem. Eng. Sci. 27:1197", 1, 0, m, KijSet::soave}, input);
}

std::unique_ptr<Model> make_api_soave(const ModelInput& input) {
    const auto m = [](double omega) { return 0.48508 + (1.55171 - 0.15613 * omega) * omega; };
    return make_cubic(
        {"Graboski & Daubert 1978 Ind. Eng. Chem. Process Des. Dev. 17:443", 1, 0, m, KijSet::soave}, input);
}

std::unique_ptr<Model> make_peng_robinson(const ModelInput& input) {
    const auto m = [](double omega) { return peng_robinson_slope.m(omega); };
    return make_cubic(
        {"Peng & Robinson 1976 Ind. Eng. Chem. Fundam. 15:59", pr_d1, pr_d2, m, KijSet::peng_robinson},
        input);
}

std::unique_ptr<Model> make_peng_robinson_78(const ModelInput& input) {
    return make_cubic({"Robinson & Peng 1978 GPA Research Report 28", pr_d1, pr_d2, peng_robinson_78_m,
                       KijSet::peng_robinson},
                      input);
}

}  // namespace isenthalp::thermo
