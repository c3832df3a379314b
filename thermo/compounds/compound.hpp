// A pure substance: its constants, its ideal gas and its traits.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "thermo/compounds/cut.hpp"
#include "thermo/compounds/ideal_gas.hpp"

namespace isenthalp::thermo {

/// In debye. From here up a compound is `polar`: ammonia, the alcohols and most refrigerants are.
inline constexpr double least_polar_dipole = 1;
/// In K. With a critical temperature below this, a compound is a `quantum` fluid.
inline constexpr double warmest_quantum_Tc = 50;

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
    /// A `bit` for each trait that the data files list.
    unsigned listed_traits = 0;
    /// It comes from the catalogue, perhaps with some constants overridden.
    bool built_in = false;
    /// It stands for the many hydrocarbons of a petroleum cut. See petroleum.hpp.
    std::optional<Cut> cut{};

    /// The name by which to look it up in any table of thermo/data. It is empty for a compound that is
    /// all the user's own, which may share its name with a built-in one and must take nothing from it.
    [[nodiscard]] std::string_view table_name() const { return built_in ? std::string_view(name) : ""; }

    /// The one definition of each trait, for every model, solver and warning.
    [[nodiscard]] bool is(Trait trait) const {
        if (trait == Trait::polar && dipole >= least_polar_dipole) return true;
        if (trait == Trait::quantum) return Tc < warmest_quantum_Tc;
        if (trait == Trait::hydrogen_bonding && (listed_traits & bit(Trait::aqueous)) != 0) return true;
        return (listed_traits & bit(trait)) != 0;
    }
};

/// A compound and its mole fraction in a mixture.
struct Part {
    Compound compound;
    double share;
};

}  // namespace isenthalp::thermo
