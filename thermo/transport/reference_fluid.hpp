// A compound that has reference correlations for viscosity and perhaps conductivity: water's, or a table's.
#pragma once

#include "thermo/compounds/compound.hpp"
#include "thermo/data/equations.hpp"
#include "thermo/fluid/package.hpp"
#include "thermo/transport/chung.hpp"
#include "thermo/transport/correlations.hpp"

namespace isenthalp::thermo {

class ReferenceFluid {
public:
    /// Null for a compound without correlations.
    static const ReferenceFluid* find(std::string_view compound);

    ReferenceFluid(const char* compound, const ViscosityCorrelation* viscosity);

    [[nodiscard]] bool is_water() const { return viscosity_ == nullptr; }
    [[nodiscard]] bool has_conductivity() const { return is_water() || conductivity_ != nullptr; }

    [[nodiscard]] double viscosity(double T, double rho) const;
    /// Without the peak at the critical point.
    [[nodiscard]] double conductivity(double T, double rho) const;
    [[nodiscard]] double peak(const NearCriticalState& state) const;

    [[nodiscard]] double ideal_cp_R(double T) const;

    /// The nearest density at T that is not inside the dome, nor above `compression` times that of the liquid
    /// at the triple point.
    [[nodiscard]] double nearest_density(double T, double rho, double compression) const;

    const ReferenceEquation& equation;
    const Package package;  ///< of the compound alone, under the model `reference`
    const ChungFluid chung;

private:
    const ViscosityCorrelation* viscosity_;
    const ConductivityCorrelation* conductivity_;
};

}  // namespace isenthalp::thermo
