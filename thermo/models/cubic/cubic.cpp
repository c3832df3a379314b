#include "thermo/models/cubic/cubic.hpp"

#include <fmt/core.h>

#include <cmath>
#include <numbers>

#include "thermo/compounds/catalog.hpp"
#include "thermo/models/common/scope.hpp"
#include "thermo/models/cubic/cubic_eos.hpp"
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

class CubicModel final : public Model {
public:
    CubicModel(const CubicForm& form, const ModelInput& input)
        : constants_(input.compounds.size(), form.d1, form.d2, form.m != nullptr ? 0.5 : 0.75),
          sources_(form.source) {
        for (const Compound& compound : input.compounds) add_compound(form, compound);
        for (std::size_t i = 0; i < members_.size(); ++i) {
            constants_.one_minus_kij[i][i] = 1;
            for (std::size_t j = 0; j < i; ++j) {
                constants_.one_minus_kij[i][j] = constants_.one_minus_kij[j][i] =
                    1 - choose_kij(form, input, j, i);
            }
        }
    }

    [[nodiscard]] std::unique_ptr<Eos> make_eos() const override { return make_cubic_eos(constants_); }
    [[nodiscard]] CriticalPoint critical_point(std::size_t compound) const override {
        return members_[compound].critical;
    }
    [[nodiscard]] std::string sources() const override { return sources_; }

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
            if (phase.x[i] > 0.3 &&
                (member.bonds_hydrogen || (member.quantum && (liquid || phase.T < 100)))) {
                warnings.add(
                    Warning::Kind::accuracy,
                    {"a cubic equation is poor for a phase that is rich in {0}", member.name.c_str()});
            }
        }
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
        bool bonds_hydrogen, quantum;
    };

    void add_compound(const CubicForm& form, const Compound& compound) {
        // The critical isotherm has a triple root, at eta = b / Vc.
        const double u = std::cbrt(1 + form.d1);
        const double w = std::cbrt(1 + form.d2);
        const double eta = 1 / (1 + u * w * (u + w));
        const double Zc = 1 / (3 + (form.d1 + form.d2 - 1) * eta);
        const double Omega_b = eta * Zc;
        const double Omega_a = (1 / (Zc - Omega_b) - 1) * (Zc + form.d1 * Omega_b) * (Zc + form.d2 * Omega_b);

        const double ideal_volume = gas_constant * compound.Tc / compound.Pc;
        const double q_critical = std::sqrt(Omega_a * ideal_volume);
        const double m = form.m != nullptr ? form.m(compound.omega) : 0;
        const std::size_t i = members_.size();
        constants_.b[i] = Omega_b * ideal_volume;
        constants_.c0[i] = q_critical * (1 + m) * std::pow(compound.Tc, constants_.p);
        constants_.c1[i] = q_critical * m;
        members_.push_back({compound.name,
                            {compound.Tc, compound.Pc, 1 / (Zc * ideal_volume)},
                            m > 0 ? compound.Tc * std::pow(1 + 1 / m, 2) : infinity,
                            compound.is(Trait::hydrogen_bonding),
                            compound.is(Trait::quantum)});
    }

    /// The user's value, else the built-in one, else zero; the choice goes into the sources.
    double choose_kij(const CubicForm& form, const ModelInput& input, std::size_t i, std::size_t j) {
        const std::string& a = input.compounds[i].name;
        const std::string& b = input.compounds[j].name;
        const auto cite = [&](double value, std::string_view source) {
            sources_ += fmt::format("\nkij {} / {} = {}: {}", a, b, value, source);
            return value;
        };
        if (const std::optional<double> own = user_kij(input, i, j)) return cite(*own, "the package file");
        if (!input.builtin_kij || !form.kij) return 0;
        const PublishedKij* published =
            find_kij(*form.kij, input.compounds[i].table_name(), input.compounds[j].table_name());
        return published != nullptr ? cite(published->value, published->source) : 0;
    }

    CubicConstants constants_;
    std::vector<Member> members_;
    std::string sources_;
};

std::unique_ptr<Model> make_cubic(const CubicForm& form, const ModelInput& input) {
    auto model = std::make_unique<CubicModel>(form, input);
    if (input.volume_shift) return with_volume_shift(std::move(model), input.compounds);
    return model;
}

constexpr double pr_d1 = 1 + std::numbers::sqrt2;
constexpr double pr_d2 = 1 - std::numbers::sqrt2;

double peng_robinson_m(double omega) { return 0.37464 + (1.54226 - 0.26992 * omega) * omega; }

}  // namespace

std::unique_ptr<Model> make_van_der_waals(const ModelInput& input) {
    return make_cubic({"van der Waals 1873, thesis, Leiden", 0, 0, [](double) { return 0.0; }, std::nullopt},
                      input);
}

std::unique_ptr<Model> make_redlich_kwong(const ModelInput& input) {
    return make_cubic({"Redlich & Kwong 1949 Chem. Rev. 44:233", 1, 0, nullptr, std::nullopt}, input);
}

std::unique_ptr<Model> make_soave(const ModelInput& input) {
    const auto m = [](double omega) { return 0.480 + (1.574 - 0.176 * omega) * omega; };
    return make_cubic({"Soave 1972 Chem. Eng. Sci. 27:1197", 1, 0, m, KijSet::soave}, input);
}

std::unique_ptr<Model> make_api_soave(const ModelInput& input) {
    const auto m = [](double omega) { return 0.48508 + (1.55171 - 0.15613 * omega) * omega; };
    return make_cubic(
        {"Graboski & Daubert 1978 Ind. Eng. Chem. Process Des. Dev. 17:443", 1, 0, m, KijSet::soave}, input);
}

std::unique_ptr<Model> make_peng_robinson(const ModelInput& input) {
    return make_cubic({"Peng & Robinson 1976 Ind. Eng. Chem. Fundam. 15:59", pr_d1, pr_d2, peng_robinson_m,
                       KijSet::peng_robinson},
                      input);
}

std::unique_ptr<Model> make_peng_robinson_78(const ModelInput& input) {
    const auto m = [](double omega) {
        return omega <= 0.491 ? peng_robinson_m(omega)
                              : 0.379642 + (1.48503 + (-0.164423 + 0.016666 * omega) * omega) * omega;
    };
    return make_cubic({"Robinson & Peng 1978 GPA Research Report 28", pr_d1, pr_d2, m, KijSet::peng_robinson},
                      input);
}

}  // namespace isenthalp::thermo
