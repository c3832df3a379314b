// Viscosity and thermal conductivity of a gas or a liquid from its density and critical constants:
// Chung, Ajlan, Lee and Starling 1988, Ind. Eng. Chem. Res. 27:671.
#pragma once

#include <span>

#include "thermo/compounds/compound.hpp"

namespace isenthalp::thermo {

/// A compound, or the one fluid that stands for a mixture. Molar SI; the dipole in debye.
struct ChungFluid {
    double M, Tc, Vc, omega, dipole;
    double association = 0;  ///< kappa, the correction for hydrogen bonds

    /// `model_Vc` serves a compound that has no critical volume.
    static ChungFluid of(const Compound& compound, double model_Vc);

    /// By Chung's mixing rules, without binary parameters.
    static ChungFluid mixed(std::span<const ChungFluid> fluids, std::span<const double> x);

    /// The fourth power of the reduced dipole moment.
    [[nodiscard]] double polarity() const;

    [[nodiscard]] double viscosity(double T, double rho) const;                        ///< Pa s
    [[nodiscard]] double conductivity(double T, double rho, double ideal_cv_R) const;  ///< W/(m K)
};

/// Whether it is a built-in compound of carbon with fluorine, and perhaps hydrogen and other halogens.
bool is_halocarbon(const Compound& compound);

}  // namespace isenthalp::thermo
