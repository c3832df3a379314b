// The pure solid of any compound, estimated from its triple point. It serves only to warn of freezing.
//
// The solid's fugacity is taken as its sublimation pressure, by Clausius and Clapeyron's equation:
//
//     ln f_solid = ln P_triple - (h_vaporisation + h_fusion) / R (1 / T - 1 / T_triple)
//
// The heat of vaporisation is Pitzer's correlation, and the heat of fusion follows from Walden's rule.
#pragma once

#include "thermo/solids/solid.hpp"

namespace isenthalp::thermo {

/// The estimate, in ln(Pa), for a compound that has both constants of its triple point.
double ln_sublimation_pressure(const Compound& compound, double T);

class EstimatedSolid : public Solid {
public:
    /// The compound must have a triple-point temperature. The solid bears its name, unless it has its own.
    EstimatedSolid(const Package& package, std::size_t compound, const char* own_name = nullptr);

    [[nodiscard]] double supersaturation(Fluid& fluid, const Vector& z, State& state) const override;
    [[nodiscard]] Warning warning(const Vector& z, const State& state) const override;

private:
    const Compound& constants_;
};

}  // namespace isenthalp::thermo
