// Lee and Kesler's simple and reference fluids, and their blend, in reduced variables. With
// d = R Tc / (Pc v) and g = gamma d^2, each fluid has
//
//     Z = 1 + B d + C d^2 + D d^5 + c4 d^2 (beta + g) exp(-g) / Tr^3
//     B = b1 - b2 / Tr - b3 / Tr^2 - b4 / Tr^3,   C = c1 - c2 / Tr + c3 / Tr^3,   D = d1 + d2 / Tr
//
// The two boil at different pressures, and the blend in between. Above Tr = 0.93 that gap is wider
// than their metastable ranges, so that one of them lacks the phase that the blend needs. Each branch
// is therefore continued past a density d*(Tr), which lies between saturation and the spinodal, by
// adding a multiple of (d / d* - 1)^3, or for the liquid (d* / d - 1)^3, to its Helmholtz energy. The branch
// then reaches every pressure, Cp stays continuous, and all properties still derive from one Gibbs energy. No
// state at which both fluids are stable in the same phase is affected.
#pragma once

#include <array>
#include <optional>

#include "thermo/models/eos.hpp"
#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

/// Dimensionless properties that are linear in the acentric factor.
struct ReducedProperties {
    double Z;
    double g;            ///< g_dep / (R T)
    double h;            ///< h_dep / (R T)
    double cp;           ///< cp_dep / R
    double expansion;    ///< Z dln v / dln T at fixed P
    double compression;  ///< -Z dln v / dln P at fixed T

    /// cv_dep / R, which is not linear.
    [[nodiscard]] double cv() const { return cp + 1 - expansion * expansion / compression; }
};

struct LeeKeslerState {
    double Pr;
    ReducedProperties value;
    ReducedProperties by_omega;  ///< the derivative of each
};

/// Nothing far below any freezing point, where the equations have no liquid.
std::optional<LeeKeslerState> lee_kesler_at_pressure(double Tr, double Pr, double omega, Root root);

/// Nothing where no positive pressure gives the reduced density d.
std::optional<LeeKeslerState> lee_kesler_at_density(double Tr, double d, double omega);

/// In powers of d.
Eos::Virials lee_kesler_virials(double Tr, double omega);

/// Tr, Pr and d. The published constants put the first two within 2e-6 of 1.
CriticalPoint lee_kesler_critical_point(double omega);

}  // namespace isenthalp::thermo
