// Each phase is measured from one tangent plane mu, as sum n (ln f - mu). For a phase that hardly
// moved, that is rounding alone, so its height above its own old plane comes from the changes instead:
//
//     sum n' d = sum (n' - n) (d / (1 - exp(-d)) - 1),    d = ln f' - ln f
//
// This is exact for a trace under Henry's law, and the trapezoidal rule for the other compounds.
#include "thermo/flash/gibbs_change.hpp"

#include <cmath>

#include "thermo/flash/mass_balance.hpp"

namespace isenthalp::thermo {
namespace {

/// For each mole. A model's own noise is well below this.
constexpr double least_sure_height = 1e-11;

double ln_fugacity(const Portion& phase, std::size_t i) { return std::log(phase.x[i]) + phase.ln_phi[i]; }

/// From the phase that holds most of the compound.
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
    if (!alike(phase, former, 1e-4)) return std::nullopt;
    double direct = 0;
    double by_changes = 0;
    for (std::size_t i = 0; i < phase.x.size(); ++i) {
        if (phase.x[i] == 0) continue;
        const double d = ln_fugacity(phase, i) - ln_fugacity(former, i);
        const double gained = phase.amount * phase.x[i] - former.amount * former.x[i];
        direct += phase.x[i] * d;
        by_changes += gained * (std::abs(d) < 1e-6 ? d / 2 : -d / std::expm1(-d) - 1);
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
