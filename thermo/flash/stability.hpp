// Michelsen's tangent-plane test (Fluid Phase Equilib. 9, 1982).
//
// A state is stable if no composition w has a negative distance from the Gibbs energy's tangent plane,
//
//     tpd(w) = sum w_i (ln w_i + ln phi_i(w) - ln x_i - ln phi_i(x))
//
// A trial is held as u, where W_i = x_i exp(u_i) and w = W / sum W. That needs no logarithm of a
// fraction, so absent compounds and traces need no care.
#pragma once

#include "thermo/fluid.hpp"

namespace isenthalp::thermo {

struct TrialPhase {
    explicit TrialPhase(std::size_t compounds) : W(compounds) {}

    Vector W;             ///< unnormalised; they sum to exp(-distance) or more
    double distance = 0;  ///< from the tangent plane, over R T
    Root root = Root::vapour;
};

class StabilityTest {
public:
    explicit StabilityTest(std::size_t compounds);

    /// A phase that would lower the Gibbs energy, or null if `state` is stable. Its phases must be
    /// in equilibrium and have their fugacities. The result lives until the next call.
    const TrialPhase* find_incipient_phase(Fluid& fluid, const State& state);

private:
    /// Where a trial begins.
    struct Start {
        enum class Kind { ideal_gas, ideal_liquid, other_root, between, pure_liquid };
        Kind kind;
        std::size_t first = 0, second = 0;  ///< the phases or the compound that it refers to
    };
    /// What one substitution tells about each trial.
    struct Progress {
        Lanes distance;
        Lanes gain;                             ///< the fall in distance that the next substitution promises
        std::array<Lanes, max_portions> slope;  ///< of the distance, along the line from each phase
    };
    enum class Verdict { undecided, stable, unstable };

    void set_tangent_plane(const Fluid& fluid, const State& state);
    void list_starts(const State& state);
    void load_lane(std::size_t lane, Start start, const State& state);
    void compose_lanes();
    void substitute_lanes(const State& state, Progress& progress);
    [[nodiscard]] Verdict judge(std::size_t lane, const Progress& now, double last_gain,
                                const State& state) const;
    Verdict run_lanes(Fluid& fluid, const State& state, std::size_t count);

    bool evaluate_trial(Fluid& fluid, const State& state);
    void find_newton_step();
    Verdict minimise(Fluid& fluid, const State& state, std::size_t lane);

    std::size_t n_;
    Vector x_, ln_phi_;  // of each compound, in the phase where it is most plentiful
    Vector ln_K_;        // Wilson's
    Vector activity_;    // in an ideal liquid
    std::vector<Start> starts_;

    PhaseBundle bundle_;
    std::vector<Lanes> u_, drift_;
    Lanes total_{};  // sum W

    Portion phase_;
    Vector trial_u_, trial_drift_, step_;
    Matrix hessian_;
    TrialPhase trial_;
};

}  // namespace isenthalp::thermo
