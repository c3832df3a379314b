/// The flow of a real fluid through an ideal nozzle, which all three throttling devices build on.
///
/// The fluid starts from rest at P1, h1 and s1, and keeps its entropy. Its phases move together and
/// stay at equilibrium: the homogeneous equilibrium model. Where the pressure has fallen to P, each
/// square metre of the nozzle passes
///
///     G(P) = rho(P, s1) sqrt(2 (h1 - h(P, s1)))
///
/// with h per kg. G first rises as P falls, because the fluid speeds up, and then drops, because it
/// expands. The flow chokes at the peak, which is the throat. This is the direct integration of
/// API 520 part I, done exactly, since the integral of v dP at constant entropy is a difference of h.
#pragma once

#include <optional>

#include "unitops/fluid.hpp"

namespace isenthalp::unitops::throttling {

/// The fluid at one pressure in the nozzle.
struct Jet {
    double pressure;
    double temperature;
    double density;  ///< kg/m3
    double quality;  ///< mass of vapour per mass of fluid
    double flux;     ///< G, in kg/(m2 s)
};

/// Every call may throw Error, as a flash does.
class Isentrope {
public:
    explicit Isentrope(const Material& stream);

    /// At a pressure no higher than the inlet's.
    Jet at(double pressure);
    /// Where the flux is greatest.
    const Jet& throat();
    /// The narrowest section of a nozzle that discharges to `back_pressure`: the throat if it chokes.
    Jet discharge(double back_pressure) {
        return back_pressure > throat().pressure ? at(back_pressure) : throat();
    }

private:
    Jet flash(double pressure);
    Jet find_throat();

    Fluid fluid_;
    double entropy_, volume_, molar_mass_;
    Jet last_;  ///< sizing asks for one pressure many times over
    std::optional<Jet> throat_;
};

}  // namespace isenthalp::unitops::throttling
