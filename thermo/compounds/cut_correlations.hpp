// The constants of a petroleum cut, from its molar mass and specific gravity.
//
// A cut has two kinds. Pedersen's are fitted so that one cubic equation gives the phase equilibria of
// reservoir fluids, and mean nothing outside it. Kesler and Lee's estimate the true constants, and
// serve the ideal gas, the transport properties and every other model.
#pragma once

#include "thermo/compounds/compound.hpp"

namespace isenthalp::thermo {

/// Pedersen's constants for both cubics. M is in kg/mol.
Cut pedersen_cut(double M, double SG);

/// A compound with the true constants and the ideal gas of such a cut, but without a name or a source.
Compound kesler_lee_compound(double M, double SG);

}  // namespace isenthalp::thermo
