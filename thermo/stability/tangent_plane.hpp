// Michelsen's tangent-plane criterion (Fluid Phase Equilib. 9, 1982).
//
// A state is stable if no composition w has a negative distance from the Gibbs energy's tangent plane,
//
//     tpd(w) = sum w_i (ln w_i + ln phi_i(w) - ln x_i - ln phi_i(x))
//
// A trial is held as u, where W_i = x_i exp(u_i) and w = W / sum W. That needs no logarithm of a
// fraction, so absent compounds and traces need no care.
#pragma once

#include "thermo/fluid/fluid.hpp"
#include "thermo/numerics/elementary.hpp"

namespace isenthalp::thermo {

/// Keeps exp(u) and its sums finite.
inline double bounded(double u) { return held_within(500, u); }

struct TangentPlane {
    explicit TangentPlane(std::size_t compounds)
        : x(compounds), ln_phi(compounds), ln_phi_liquid(compounds) {}

    Vector x, ln_phi;      ///< of each compound, in the phase where it is most plentiful
    Vector ln_phi_liquid;  ///< an estimate for each compound as a pure liquid
    double margin = 0;     ///< a distance proves instability only if it is below minus this
};

struct TrialPhase {
    explicit TrialPhase(std::size_t compounds) : x(compounds), W(compounds) {}

    Vector x;             ///< the composition that has this distance
    Vector W;             ///< one substitution further, unnormalised: nearly always a better estimate
    double distance = 0;  ///< from the tangent plane, over R T
    Root root = Root::vapour;
};

}  // namespace isenthalp::thermo
