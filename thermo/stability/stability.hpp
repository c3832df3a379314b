// The stability test: which trial phases to start. See tangent_plane.hpp for the criterion.
#pragma once

#include "thermo/stability/trial_newton.hpp"

namespace isenthalp::thermo {

class StabilityTest {
public:
    explicit StabilityTest(std::size_t compounds);

    /// A phase that would lower the Gibbs energy, or null if `state` is stable. Its phases must have
    /// their fugacities, with logarithms that agree within `fugacity_error`. Any that lacks `ln_phi_n` is
    /// completed. The result lives until the next call.
    const TrialPhase* find_incipient_phase(Fluid& fluid, State& state, double fugacity_error = 1e-9);

    /// Whether the model had no liquid to try in the last test, as far below its range. "Stable" then
    /// means little.
    [[nodiscard]] bool was_blind() const { return blind_; }

private:
    void set_plane(const Package& package, const State& state);
    void add_dry_liquid(const Package& package);
    void add_squeezed_gas(Fluid& fluid, const State& state, std::size_t k);

    // Each is true if it proves the state unstable, with the witness in `trial_`.
    bool try_from_afar(Fluid& fluid, const State& state);
    bool try_valleys(Fluid& fluid, const State& state);
    bool try_hollows(Fluid& fluid, const State& state);
    bool try_starts(Fluid& fluid, const State& state);
    bool try_starts_if_full(Fluid& fluid, const State& state);

    TangentPlane plane_;
    Vector activity_;                // of each compound, against its pure liquid: a generous estimate
    Vector drying_;                  // the shift of the dry liquid
    std::vector<Vector> squeezing_;  // and that of each squeezed gas
    Phase squeezed_;
    Valley valley_;
    TrialStarts starts_;  // those that wait to be tried
    TrialBundle bundle_;
    TrialNewton newton_;
    TrialPhase trial_;
    bool blind_ = false;
};

}  // namespace isenthalp::thermo
