/// What the sizing of a throttling device needs to know of its inlet.
///
/// The numbers here change smoothly as a phase appears or vanishes, and do not depend on whether a
/// dense fluid is labelled a liquid or a vapour. That is what keeps a size from jumping.
#pragma once

#include <optional>

#include "unitops/unit.hpp"

namespace isenthalp::unitops::throttling {

/// The inlet's liquid at its bubble point: where it would boil, or where it is boiling.
struct Boiling {
    double vapor_pressure;
    double critical_pressure;  ///< the mean by mole
    /// 1 where the vapour is a light gas beside a true liquid. It falls to 0 on the way to a critical
    /// point, where the two become alike and the rules for boiling liquids lose their meaning.
    double distinctness;
};

struct Upstream {
    double pressure;
    double molar_mass;
    double mass_flow;
    double density;          ///< kg/m3
    double compressibility;  ///< Z
    /// Isentropic, rho c^2 / P, while nothing boils or condenses. It is Cp/Cv for an ideal gas, and in
    /// the hundreds or thousands for a liquid.
    double exponent;
    double ideal_exponent;            ///< Cp/Cv of the ideal gas at the inlet's temperature
    double quality;                   ///< the vapour's share of the mass
    double void_fraction;             ///< the vapour's share of the volume
    std::optional<double> viscosity;  ///< of several phases, the geometric mean by volume
    std::optional<Boiling> boiling;   ///< nothing for a gas, or above the critical temperature

    /// A liquid that can boil, and has no vapour yet.
    [[nodiscard]] bool is_liquid() const { return boiling && void_fraction == 0; }
    /// 1 for a fluid that expands like a gas, falling to 0 for one that is as stiff as a liquid.
    [[nodiscard]] double gas_likeness() const;
    /// A mass flow of this fluid for a message, counted as the user counts flows.
    [[nodiscard]] std::string flow_text(double flow) const {
        return mass_flow_text(flow, molar_mass, density);
    }
};

/// Throws Error if the material cannot tell, or if the inlet is solid.
Upstream describe_upstream(const Unit& unit);

/// 0 up to `from`, 1 from `to` on, and a smooth S between them. `from` may be the larger.
double ramp(double value, double from, double to);

}  // namespace isenthalp::unitops::throttling
