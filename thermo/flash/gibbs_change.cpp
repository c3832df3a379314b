// G / (R T) is sum n ln f over the compounds of all phases, where n are moles and f is the fugacity. The feed
// is the same before and after, so any plane mu may be subtracted: a phase's height is sum n (ln f - mu).
//
// For a large phase that hardly moved, the change of that height is lost in rounding. It is then found from
// the changes themselves, with primes for the values after the step:
//
//     sum n' d = sum (n' - n) (d / (1 - exp(-d)) - 1),    d = ln f' - ln f
//
// This is exact for a trace under Henry's law, and is the trapezoidal rule for the other compounds.
#include "thermo/flash/gibbs_change.hpp"

#include <cmath>

#include "thermo/flash/mass_balance.hpp"

namespace isenthalp::thermo {
namespace {

/// For one mole. A height above this is well clear of a model's own noise, and is taken directly.
constexpr double least_sure_height = 1e-11;
/// In mole fraction and relative density: a phase that changed less has hardly moved.
constexpr double slight_move = 1e-4;
/// Below this d, the factor in the sum is taken from its series.
constexpr double series_limit = 1e-6;

double ln_fugacity(const Portion& phase, std::size_t i) { return std::log(phase.x[i]) + phase.ln_phi[i]; }

/// The plane mu of a state: ln f in the phase that holds most of the compound.
double plane_of(const State& state, std::size_t i) {
    const auto holds_less = [&](const Portion& a, const Portion& b) {
        return a.amount * a.x[i] < b.amount * b.x[i];
    };
    return ln_fugacity(*std::max_element(state.begin(), state.end(), holds_less), i);
}

/// Of `phase` above the plane of `state`, were its fugacities those of `like`.
double height(const Portion& phase, const Portion& like, const State& state) {
    double total = 0;
    for (std::size_t i = 0; i < phase.x.size(); ++i) {
        if (phase.x[i] > 0) total += phase.x[i] * (ln_fugacity(like, i) - plane_of(state, i));
    }
    return phase.amount * total;
}

/// Of `phase` above the plane of its `former` self, if it is too slight to be found directly.
std::optional<double> slight_height(const Portion& phase, const Portion& former) {
    if (!alike(phase, former, slight_move)) return std::nullopt;
    double direct = 0;
    double by_changes = 0;
    for (std::size_t i = 0; i < phase.x.size(); ++i) {
        if (phase.x[i] == 0) continue;
        const double d = ln_fugacity(phase, i) - ln_fugacity(former, i);
        const double gained = phase.amount * phase.x[i] - former.amount * former.x[i];
        direct += phase.x[i] * d;
        by_changes += gained * (std::abs(d) < series_limit ? d / 2 : -d / std::expm1(-d) - 1);
    }
    return std::abs(direct) < least_sure_height ? std::optional(by_changes) : std::nullopt;
}

double new_height(const Portion& phase, const State& before) {
    for (const Portion& former : before) {
        if (const auto slight = slight_height(phase, former)) return height(phase, former, before) + *slight;
    }
    return height(phase, phase, before);
}

}  // namespace

double gibbs_change(const State& before, const State& after) {
    double change = 0;
    for (const Portion& phase : after) change += new_height(phase, before);
    for (const Portion& phase : before) change -= height(phase, phase, before);
    return change;
}

}  // namespace isenthalp::thermo
