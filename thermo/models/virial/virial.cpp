#include "thermo/models/virial/virial.hpp"

#include <fmt/core.h>

#include "thermo/models/common/helmholtz_eos.hpp"
#include "thermo/models/common/one_fluid.hpp"
#include "thermo/models/common/scope.hpp"
#include "thermo/models/virial/lennard_jones.hpp"

namespace isenthalp::thermo {
namespace {

struct VirialMethod {
    const char* name;
    bool six_terms;
    bool literature;
};

/// The parameters that are quadratic in x.
struct VirialParameter {
    enum : std::size_t { b0, b0_epsilon, Vc, Vc_Tc, Zc, count };
};
using VirialPairs = std::array<Matrix, VirialParameter::count>;
using VirialFluid = OneFluid<VirialParameter::count>;

/// B to F, or zeros after C.
template <std::size_t N>
std::array<Jet<N>, 5> virial_coefficients(const VirialFluid& fluid, double temperature, bool six_terms) {
    const auto [b0, b0_epsilon, Vc, Vc_Tc, Zc] = fluid.parameters<N>();
    const Jet<N> T = Jet<N>::by_logarithm(temperature, 0);
    const Jet<N> per_epsilon = b0 / b0_epsilon;
    const auto lennard_jones = [](const Jet<N>& T_star, const Jet<N>& volume) {
        const ReducedVirials reduced = lennard_jones_virials(T_star.value);
        return std::pair{volume * T_star.chain(reduced.B), volume * volume * T_star.chain(reduced.C)};
    };
    const auto [B, C] = lennard_jones(T * per_epsilon, b0);
    if (!six_terms) return {B, C};

    const auto [Bc, Cc] = lennard_jones(Vc_Tc / Vc * per_epsilon, b0 / Vc);  // over Vc and its square
    const Jet<N> ratio = Vc_Tc / T;
    const Jet<N> scale = ratio * ratio * ratio;
    return {B, C, (-10 + 15 * Zc - 6 * Bc - 3 * Cc) * scale, (15 - 24 * Zc + 8 * Bc + 3 * Cc) * scale * Vc,
            (-6 + 10 * Zc - 3 * Bc - Cc) * scale * Vc * Vc};
}

class VirialEos final : public HelmholtzEos {
public:
    VirialEos(const VirialPairs& pairs, std::size_t compounds, bool six_terms)
        : HelmholtzEos(compounds, gas_constant), fluid_(pairs, compounds), six_terms_(six_terms) {}

    Virials virials(const Vector& x) override {
        mix(x, need_volume);
        return {coefficients_[0].value, coefficients_[1].value};
    }

private:
    void hoist() override {}

    void mix(const Vector& x, Need /*need*/) override {
        fluid_.mix(x);
        coefficients_ = virial_coefficients<1>(fluid_, T(), six_terms_);
    }

    void residual(double rho, const Vector& /*x*/, Need need, Residual& out) override {
        out.a = out.a_d = out.a_dd = out.a_t = out.a_tt = out.a_dt = 0;
        double power = 1;
        double n = 0;
        for (const Jet<1>& X : coefficients_) {
            power *= rho;
            ++n;
            out.a += X.value * power / n;
            out.a_d += X.value * power;
            out.a_dd += X.value * power * (n - 1);
            out.a_t += X.d[0] * power / n;
            out.a_tt += (X.dd[0][0] - X.d[0]) * power / n;
            out.a_dt += X.d[0] * power;
        }
        if (need.fugacities) potentials(rho, need, out);
    }

    /// The variables of state are ln T and ln rho, and a mole added at fixed volume raises the latter.
    void potentials(double rho, Need need, Residual& out) const {
        using Function = VirialFluid::Function;
        const auto X = virial_coefficients<2 + VirialParameter::count>(fluid_, T(), six_terms_);
        const Function density = Function::by_logarithm(rho, 1);
        Function a;
        for (std::size_t n = X.size(); n > 0; --n) a = (a + 1.0 / n * X[n - 1]) * density;

        for (std::size_t i = 0; i < size(); ++i) {
            out.mu[i] = a.value + a.d[1] + fluid_.by_moles(a.d, i);
            out.mu_t[i] = a.d[0] + a.dd[0][1] + fluid_.by_moles(a.dd[0], i);
            out.mu_d[i] = a.d[1] + a.dd[1][1] + fluid_.by_moles(a.dd[1], i);
        }
        if (!need.composition) return;
        fluid_.second_derivatives(a, out.mu_n);
        for (std::size_t i = 0; i < size(); ++i) {
            const double own = out.mu_d[i] - a.d[1] - a.dd[1][1];
            for (std::size_t j = 0; j < size(); ++j) out.mu_n[i][j] += own + out.mu_d[j];
        }
    }

    [[nodiscard]] DensityLimits density_limits() const override {
        return {1 / fluid_[VirialParameter::Vc], 0};
    }

    VirialFluid fluid_;
    bool six_terms_;
    std::array<Jet<1>, 5> coefficients_;  ///< of the fluid last mixed, as functions of ln T
};

LennardJones force_constants(const Compound& compound, const VirialMethod& method) {
    if (!method.literature) return {0.756 * compound.Tc, 17.0e-6 * compound.Tc / (compound.Pc / 101325)};
    if (compound.lennard_jones) return *compound.lennard_jones;
    if (const LennardJonesRow* row = find_row(lennard_jones_rows(), compound.name)) return row->constants;
    throw PackageError(
        fmt::format("{} has no Lennard-Jones constants for {}. It has them for ethylene, ethane, propane and "
                    "n-butane, and a package file can give others",
                    method.name, compound.name));
}

class VirialModel final : public Model {
public:
    VirialModel(const ModelInput& input, const VirialMethod& method)
        : compounds_(input.compounds), method_(method) {
        refuse_volume_shift(input, method.name);
        pairs_.fill(Matrix(compounds_.size()));
        for (std::size_t i = 0; i < compounds_.size(); ++i) {
            for (std::size_t j = 0; j < compounds_.size(); ++j)
                combine(i, j, user_kij(input, i, j).value_or(0));
        }
    }

    [[nodiscard]] std::unique_ptr<Eos> make_eos() const override {
        return std::make_unique<VirialEos>(pairs_, compounds_.size(), method_.six_terms);
    }
    [[nodiscard]] bool condenses() const override { return false; }
    [[nodiscard]] CriticalPoint critical_point(std::size_t compound) const override {
        const Compound& c = compounds_[compound];
        return {c.Tc, c.Pc, 1 / c.Vc};
    }

    [[nodiscard]] std::string sources() const override {
        std::string text = "Patel 1964, M.S. thesis, Newark College of Engineering";
        if (!method_.literature) return text;
        for (const Compound& compound : compounds_) {
            text +=
                fmt::format("\nLennard-Jones constants of {}: {}", compound.name,
                            compound.lennard_jones ? "the package file"
                                                   : find_row(lennard_jones_rows(), compound.name)->source);
        }
        return text;
    }

    [[nodiscard]] std::optional<Failure> review(const Phase& phase, bool /*liquid*/,
                                                Warnings& warnings) const override {
        double reduced_density = 0;
        for (std::size_t i = 0; i < compounds_.size(); ++i) {
            reduced_density += phase.x[i] * phase.rho * pairs_[VirialParameter::Vc][i][i];
        }
        if (const char* polar = find_polar_compound(compounds_, phase.x)) {
            warnings.add(Warning::Kind::accuracy,
                         {"the virial models are for non-polar gases, and {0} is polar", polar});
        }
        if (reduced_density > 1) {
            warnings.add(Warning::Kind::range,
                         {"{0} holds up to the critical density, and this state is at {1:.3g} times that",
                          method_.name, reduced_density});
        }
        return review_as_gas(compounds_, phase, method_.name, warnings);
    }

private:
    void combine(std::size_t i, std::size_t j, double kij) {
        const Compound& a = compounds_[i];
        const Compound& b = compounds_[j];
        const LennardJones force_a = force_constants(a, method_);
        const LennardJones force_b = force_constants(b, method_);
        const auto Zc = [](const Compound& c) { return c.Pc * c.Vc / (gas_constant * c.Tc); };
        const double b0 = lorentz_volume(force_a.b0, force_b.b0);
        const double Vc = lorentz_volume(a.Vc, b.Vc);
        pairs_[VirialParameter::b0][i][j] = b0;
        pairs_[VirialParameter::b0_epsilon][i][j] =
            b0 * (1 - kij) * std::sqrt(force_a.epsilon * force_b.epsilon);
        pairs_[VirialParameter::Vc][i][j] = Vc;
        pairs_[VirialParameter::Vc_Tc][i][j] = Vc * (1 - kij) * std::sqrt(a.Tc * b.Tc);
        pairs_[VirialParameter::Zc][i][j] = (Zc(a) + Zc(b)) / 2;
    }

    std::vector<Compound> compounds_;
    VirialMethod method_;
    VirialPairs pairs_;
};

}  // namespace

std::unique_ptr<Model> make_epstein(const ModelInput& input) {
    return std::make_unique<VirialModel>(input, VirialMethod{"epstein", true, false});
}
std::unique_ptr<Model> make_literature_epstein(const ModelInput& input) {
    return std::make_unique<VirialModel>(input, VirialMethod{"epstein-lit", true, true});
}
std::unique_ptr<Model> make_virial(const ModelInput& input) {
    return std::make_unique<VirialModel>(input, VirialMethod{"virial", false, false});
}
std::unique_ptr<Model> make_literature_virial(const ModelInput& input) {
    return std::make_unique<VirialModel>(input, VirialMethod{"virial-lit", false, true});
}

}  // namespace isenthalp::thermo
