// Up to `lanes` trial phases descend side by side, by accelerated successive substitution. With a
// cubic they cost little more than one, which is what makes many starts affordable on every flash.
#pragma once

#include "thermo/flash/tangent_plane.hpp"

namespace isenthalp::thermo {

/// Where each trial begins: at the composition that a guess of its fugacity coefficients implies,
/// perhaps enriched in one compound.
struct TrialStarts {
    std::size_t count = 0;
    Lanes liquid{};                           ///< 1 for the liquid's root
    Lanes ideal_solution{};                   ///< the weight of `ln_phi_liquid` in the guess
    std::array<Lanes, max_portions> phase{};  ///< the weight of each phase's ln_phi in it
    Lanes compound{};                         ///< the position of the one that is enriched
    Lanes enrichment{};                       ///< in its u
};

class TrialBundle {
public:
    explicit TrialBundle(std::size_t compounds);

    /// As soon as a trial proves `state` unstable: the lane of the deepest, and the trial in `found`.
    std::optional<std::size_t> descend(Eos& eos, const State& state, const TangentPlane& plane,
                                       const TrialStarts& starts, TrialPhase& found);

    /// After `descend` found nothing: whether a trial ran out of steps, as it may near a critical point.
    [[nodiscard]] bool undecided(std::size_t lane) const { return (phases_.wanted >> lane & 1U) != 0; }
    /// Whether the model had no fluid where a trial went.
    [[nodiscard]] bool lost(std::size_t lane) const { return phases_.rho[lane] == 0; }
    /// Where a trial stands: its u, and its root and density in `phase`.
    void extract(std::size_t lane, Vector& u, Portion& phase) const;

private:
    /// What an evaluation tells about each trial. Means are weighted by its composition.
    struct Progress {
        Lanes distance;
        Lanes mean_u, mean_drift;
        Lanes gain;   ///< twice the fall in distance that one substitution promises
        Lanes ahead;  ///< lambda / (1 - lambda), where a substitution shrinks the error by lambda
    };

    void start(const State& state, const TangentPlane& plane, const TrialStarts& starts);
    void compose(const TangentPlane& plane);
    Progress assess(const TangentPlane& plane, int step);
    [[nodiscard]] Lanes find_finished(const State& state, const TangentPlane& plane,
                                      const Progress& progress) const;
    void advance(const TangentPlane& plane, const Progress& progress, double largest_boost);

    std::size_t n_;
    PhaseBundle phases_;
    std::vector<Lanes> u_;
    std::vector<Lanes> drift_;       // u minus its substitute: the distance's gradient, up to a constant
    std::vector<Lanes> substitute_;  // the last substitute that was used
    Lanes total_{};                  // sum W
};

}  // namespace isenthalp::thermo
