// The base of every evaluator that supplies a residual Helmholtz energy and searches for its density.
#pragma once

#include "thermo/models/common/density_search.hpp"
#include "thermo/models/common/residual.hpp"

namespace isenthalp::thermo {

/// The base of a model that is explicit in the Helmholtz energy and finds its density by iteration.
/// The model supplies `hoist`, `mix`, `residual`, `density_limits` and `virials`.
class HelmholtzEos : public Eos {
public:
    HelmholtzEos(std::size_t compounds, double R) : Eos(compounds, R), residual_(compounds) {}

    using Eos::at_pressure;
    bool at_pressure(double P, Root root, double nearby, Need need, Phase& phase) override;
    bool at_density(double rho, Need need, Phase& phase) override;

protected:
    /// Does the work that depends on the composition and the temperature but not on the density.
    virtual void mix(const Vector& x, Need need) = 0;

    /// The residual Helmholtz energy of the fluid last mixed. `need` is no more than `mix` was given.
    virtual void residual(double rho, const Vector& x, Need need, Residual& out) = 0;

    /// Of the fluid last mixed.
    [[nodiscard]] virtual DensityLimits density_limits() const = 0;

    /// The density of the fluid last mixed, or nothing. A model that knows better may replace it.
    virtual std::optional<double> find_density(double P, Root root, double nearby, const Vector& x);

private:
    Residual residual_;
};

}  // namespace isenthalp::thermo
