// The stability test: would a further phase lower the Gibbs energy of this state?
// (Michelsen, Fluid Phase Equilib. 9, 1982.)
//
// At equilibrium each compound has one chemical potential in all phases. Together these define a plane
// that is tangent to the surface of Gibbs energy over composition. A new phase of composition w would form
// if the surface at w lies below that plane, that is, if its tangent-plane distance is negative:
//
//     tpd(w) = sum w_i (ln w_i + ln phi_i(w) - ln x_i - ln phi_i(x))
//
// Here x is any phase of the state, phi is the fugacity coefficient, and the distance is over R T. One w of
// negative distance proves the state unstable. No finite search proves it stable, so the test is only as
// good as the places from which it starts.
//
// 1. Set the plane, and estimate how near each compound is to condensing by itself (tangent_plane.hpp).
// 2. Choose starting compositions, by a list of strategies (starts.hpp).
// 3. Let eight trial phases at a time run downhill, by successive substitution (trial_bundle.hpp).
// 4. Finish those that stay undecided by Newton's method (trial_newton.hpp).
// 5. Return the first trial that falls below the plane. If none does, the state counts as stable.
#pragma once

#include "thermo/stability/starts.hpp"

namespace isenthalp::thermo {

class StabilityTest {
public:
    explicit StabilityTest(std::size_t compounds)
        : plane_(compounds), scratch_(compounds), trials_(compounds) {}

    /// A phase that would lower the Gibbs energy, or null if `state` is stable. Its phases must have
    /// their fugacities, with logarithms that agree within `fugacity_error`. Any that lacks `ln_phi_n` is
    /// completed. The result lives until the next call.
    const TrialPhase* find_incipient_phase(Fluid& fluid, State& state, double fugacity_error = 1e-9);

    /// Whether the model had no liquid to try in the last test, as happens far below its range. "Stable"
    /// then means little.
    [[nodiscard]] bool was_blind() const { return trials_.lacked_liquid(); }

private:
    TangentPlane plane_;
    StartScratch scratch_;
    Trials trials_;
};

}  // namespace isenthalp::thermo
