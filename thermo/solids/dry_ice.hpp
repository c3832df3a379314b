// Solid carbon dioxide, from the sublimation and melting curves of Span and Wagner (J. Phys. Chem.
// Ref. Data 25, 1996, equations 3.12 and 3.10).
//
// On the sublimation curve the solid has the Gibbs energy of the model's vapour, and Clapeyron's equation
// gives the rest:
//
//     s_solid = s_vapour - (v_vapour - v_solid) dP/dT,    h_solid = h_vapour - T (s_vapour - s_solid)
//
// The solid is taken as incompressible, so away from the curve only P v_solid changes its enthalpy.
#pragma once

#include "thermo/solids/estimated_solid.hpp"

namespace isenthalp::thermo {

/// A phase of pure carbon dioxide. In a mixture it gets the same warning as any other solid.
class DryIce final : public EstimatedSolid {
public:
    DryIce(const Package& package, std::size_t compound) : EstimatedSolid(package, compound, "dry ice") {}

    [[nodiscard]] bool is_phase() const override { return true; }
    [[nodiscard]] bool freezes(double T, double P) const override;
    [[nodiscard]] bool evaluate(Fluid& fluid, double T, double P, Portion& portion) const override;
    void review(const Portion& portion, Warnings& warnings) const override;
};

}  // namespace isenthalp::thermo
