#include "thermo/models/ideal/ideal.hpp"

#include "thermo/models/common/helmholtz_eos.hpp"

namespace isenthalp::thermo {
namespace {

class IdealEos final : public HelmholtzEos {
public:
    explicit IdealEos(std::size_t compounds) : HelmholtzEos(compounds, gas_constant) {}
    Virials virials(const Vector& /*x*/) override { return {0, 0}; }

private:
    void hoist() override {}
    void mix(const Vector& /*x*/, Need /*need*/) override {}
    // A Residual starts as zeros.
    void residual(double /*rho*/, const Vector& /*x*/, Need /*need*/, Residual& /*out*/) override {}
    [[nodiscard]] DensityLimits density_limits() const override { return {infinity, 0}; }
};

class IdealModel final : public Model {
public:
    explicit IdealModel(const ModelInput& input) : compounds_(input.compounds) {}

    [[nodiscard]] std::unique_ptr<Eos> make_eos() const override {
        return std::make_unique<IdealEos>(compounds_.size());
    }
    [[nodiscard]] bool condenses() const override { return false; }
    [[nodiscard]] CriticalPoint critical_point(std::size_t compound) const override {
        const Compound& c = compounds_[compound];
        return {c.Tc, c.Pc, c.Pc / (gas_constant * c.Tc)};
    }
    [[nodiscard]] std::string sources() const override { return "the ideal-gas law"; }

    /// The real gas's second virial coefficient, by Abbott's form of Pitzer's correlation, tells
    /// how far off the ideal one is.
    [[nodiscard]] std::optional<Failure> review(const Phase& phase, bool /*liquid*/,
                                                Warnings& warnings) const override {
        constexpr double tolerated_error = 0.05;
        double B = 0;
        for (std::size_t i = 0; i < compounds_.size(); ++i) {
            const Compound& c = compounds_[i];
            const double Tr = phase.T / c.Tc;
            const double reduced =
                0.083 - 0.422 * std::pow(Tr, -1.6) + c.omega * (0.139 - 0.172 * std::pow(Tr, -4.2));
            B += phase.x[i] * std::abs(reduced) * gas_constant * c.Tc / c.Pc;
        }
        if (B * phase.rho > tolerated_error) {
            warnings.add(
                Warning::Kind::accuracy,
                {"the real fluid is more than {2:g} % from an ideal gas here", "", 0, 100 * tolerated_error});
        }
        return std::nullopt;
    }

private:
    std::vector<Compound> compounds_;
};

}  // namespace

std::unique_ptr<Model> make_ideal_gas(const ModelInput& input) { return std::make_unique<IdealModel>(input); }

}  // namespace isenthalp::thermo
