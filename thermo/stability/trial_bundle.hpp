// Up to `lanes` trial phases descend side by side, by accelerated successive substitution. With a
// cubic they cost little more than one, which is what makes many starts affordable on every flash.
#pragma once

#include "thermo/stability/tangent_plane.hpp"
#include "thermo/stability/valley.hpp"

namespace isenthalp::thermo {

/// Where each trial begins: at the composition that a guess of its fugacity coefficients implies,
/// perhaps enriched in one compound or shifted.
struct TrialStarts {
    std::size_t count = 0;
    Lanes liquid{};                               ///< 1 for the liquid's root
    Lanes ideal_solution{};                       ///< the weight of `ln_phi_liquid` in the guess
    std::array<Lanes, max_fluid_phases> phase{};  ///< the weight of each phase's ln_phi in it
    Lanes compound{};                             ///< the position of the one that is enriched
    Lanes enrichment{};                           ///< in its u
    std::array<const Vector*, lanes> shift{};     ///< a further change in its u, or null
    const Valley* valley = nullptr;               ///< if they are spread along one

    /// Member by member, since the compiler clears a whole struct with a slow string instruction.
    void reset(std::size_t new_count) {
        count = new_count;
        valley = nullptr;
        shift = {};
        liquid = ideal_solution = compound = enrichment = phase[0] = phase[1] = phase[2] = Lanes{};
    }
};

class TrialBundle {
public:
    explicit TrialBundle(std::size_t compounds);

    /// As soon as a trial proves `state` unstable: the lane of the deepest, and the trial in `found`.
    std::optional<std::size_t> descend(Eos& eos, const State& state, const TangentPlane& plane,
                                       const TrialStarts& starts, TrialPhase& found);

    /// After `descend` found nothing: whether a trial ran out of steps, as it may near a critical point,
    /// or overshot, as it may where compounds attract each other strongly.
    [[nodiscard]] bool undecided(std::size_t lane) const {
        return ((phases_.wanted | overshot_) >> lane & 1U) != 0;
    }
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
    [[nodiscard]] Lanes find_finished(const State& state, const TangentPlane& plane, const Valley* valley,
                                      const Progress& progress) const;

    std::size_t take_deepest(const TangentPlane& plane, const Lanes& distance, unsigned among,
                             TrialPhase& found) const;
    void park(const TangentPlane& plane, std::size_t lane);
    void advance(const TangentPlane& plane, const Progress& progress, bool boosted);

    std::size_t n_;
    PhaseBundle phases_;
    std::vector<Lanes> u_;
    std::vector<Lanes> drift_;       // u minus its substitute: the distance's gradient, up to a constant
    std::vector<Lanes> substitute_;  // the last substitute that was used
    std::vector<Lanes> last_x_;      // the compositions before this step
    std::vector<Lanes> parked_u_;    // of the trials that overshot
    unsigned overshot_ = 0;          // a bit for each
    Lanes total_{};                  // sum W
};

}  // namespace isenthalp::thermo
