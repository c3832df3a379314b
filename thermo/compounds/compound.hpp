#pragma once

#include <optional>
#include <string>

#include "thermo/compounds/ideal_gas.hpp"

namespace isenthalp::thermo {

/// Benedict, Webb and Rubin's constants in atm, L, mol and K, as they are published.
struct BwrConstants {
    double R, A0, B0, C0, a, b, c, alpha, gamma;
};

/// Force constants of the Lennard-Jones 12-6 potential.
struct LennardJones {
    double epsilon;  ///< depth of the well over Boltzmann's constant, K
    double b0;       ///< (2/3) pi N sigma^3, m3/mol
};

/// A pure substance, in molar SI. It has M, Tc, Pc, Vc and omega; any other
/// constant that it lacks is `unknown`.
struct Compound {
    std::string name{};
    std::string aliases{};  ///< separated by ';'
    std::string cas{};
    std::string formula{};
    double M = unknown;
    double Tc = unknown;
    double Pc = unknown;
    double Vc = unknown;
    double omega = unknown;
    double T_boiling = unknown;
    double T_triple = unknown;
    double P_triple = unknown;
    double dipole = 0;             ///< debye
    double h_formation = unknown;  ///< of the ideal gas at 298.15 K
    std::string source{};
    IdealGas ideal_gas{};

    // What a user may add. Models look up their own published values where these are empty.
    std::optional<BwrConstants> bwr{};
    std::optional<LennardJones> lennard_jones{};
    std::optional<double> volume_shift{};  ///< Peneloux's c, m3/mol
    /// Constants are the user's own, so an equation fitted to the built-in substance would ignore them.
    bool customised = false;
};

}  // namespace isenthalp::thermo
