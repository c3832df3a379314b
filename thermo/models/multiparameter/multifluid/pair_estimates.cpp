#include "thermo/models/multiparameter/multifluid/pair_estimates.hpp"

#include <map>

#include "thermo/models/common/one_fluid.hpp"
#include "thermo/models/cubic/cubic.hpp"
#include "thermo/models/multiparameter/mixture/mixture_eos.hpp"

namespace isenthalp::thermo {
namespace {

/// At this pressure a light gas is dense enough to dissolve a heavy compound, as in a pipeline.
constexpr double matching_pressure = 10e6;
/// The mole fraction of the light compound in the liquid of the second step.
constexpr double middle = 0.4;
/// Limits on a slope, and on the ratio of the two, which keep a poor match from running away.
constexpr double least_slope = 0.4, greatest_slope = 12, widest_ratio = 1.6;

/// Room temperature, or the nearest at which the heavier compound is an ordinary liquid. It is rounded to
/// the rungs of a ladder, so that many pairs share their evaluations.
double matching_temperature(double heavy_Tc) {
    constexpr double room = 300, rung = 1.15;
    const double T = std::clamp(room, 0.4 * heavy_Tc, 0.8 * heavy_Tc);
    return room * std::pow(rung, std::round(std::log(T / room) / std::log(rung)));
}

/// Evaluates pure compounds and pairs under one model, at the matching pressure.
class Probe {
public:
    explicit Probe(std::unique_ptr<Eos> eos) : eos_(std::move(eos)), phase_(eos_->size()) {}

    struct Sample {
        Vector ln_phi;  ///< of every compound; only in a pure one
        double g;       ///< the departure of the Gibbs energy, over R T
        double a_t;     ///< tau da/dtau
    };

    const Sample& pure(std::size_t i, double T) {
        const auto [known, is_new] = pure_.try_emplace({i, T});
        if (!is_new) return known->second;
        phase_.x[i] = 1;
        known->second = sample(T, Root::lowest_gibbs, {.fugacities = true, .thermal = true});
        known->second.ln_phi = phase_.ln_phi;
        return known->second;
    }

    Sample liquid(std::size_t heavy, std::size_t light, double T) {
        phase_.x[heavy] = 1 - middle;
        phase_.x[light] = middle;
        return sample(T, Root::liquid, need_thermal);
    }

private:
    Sample sample(double T, Root root, Need need) {
        eos_->set_temperature(T);
        const double RT =
            eos_->at_pressure(matching_pressure, root, 0, need, phase_) ? eos_->R() * T : unknown;
        std::fill(phase_.x.begin(), phase_.x.end(), 0.0);
        return {{}, phase_.g_dep / RT, phase_.h_dep / RT - (phase_.Z - 1)};
    }

    std::unique_ptr<Eos> eos_;
    Phase phase_;
    std::map<std::pair<std::size_t, double>, Sample> pure_;
};

/// Halfway between Lorentz's rule and the one that makes V_r linear in x, as are GERG-2008's fitted alkanes.
double estimated_gamma_v(double V_i, double V_j) {
    return (1 + (V_i + V_j) / 2 / lorentz_volume(V_i, V_j)) / 2;
}

/// Sets beta_T and gamma_T from the slope in pure i, and that in pure j as far as it is plausible.
void set_slopes(double in_i, double in_j, MixingRule& rule) {
    if (std::isnan(in_i)) return;
    in_i = std::clamp(in_i, least_slope, greatest_slope);
    in_j = std::isnan(in_j) ? in_i : std::clamp(in_j, in_i / widest_ratio, in_i * widest_ratio);
    rule.gamma_T = std::sqrt(in_i * in_j);
    rule.beta_T = rule.gamma_T / in_i;
}

class PairEstimator {
public:
    PairEstimator(const std::vector<Compound>& compounds, const Mixture& mixture)
        : compounds_(compounds),
          T_(mixture.T_reducing),
          cubic_model_(make_peng_robinson_78({.compounds = compounds})),
          cubic_(cubic_model_->make_eos()),
          own_(std::make_unique<MixtureEos>(mixture)) {}

    /// Puts first the compound in which the solubility counts most: the heavy one, but never water.
    void orient(Mixture::Pair& pair) const {
        const bool swapped = is_wet(pair) ? is_water(pair.i) : T_[pair.i] < T_[pair.j];
        if (swapped) std::swap(pair.i, pair.j);
    }

    /// The mixture has slopes of 1 for the pair.
    void match_solubility(Mixture::Pair& pair) {
        const double T = temperature_of(pair);
        set_slopes(end_slope(pair.i, pair.j, T), is_wet(pair) ? end_slope(pair.j, pair.i, T) : unknown,
                   pair.rule);
    }

    /// The mixture has the pair's present rule. This is one step of Newton's method, with dg = a_t d ln T_r.
    void match_middle(Mixture::Pair& pair) {
        if (is_wet(pair)) return;
        const std::size_t i = pair.i, j = pair.j;
        const double T = temperature_of(pair), x_i = 1 - middle, x_j = middle;
        const double wanted = mix_ideally(i, j)
                                  ? x_i * own_.pure(i, T).g + x_j * own_.pure(j, T).g
                                  : cubic_.liquid(i, j, T).g + x_i * offset(i, T) + x_j * offset(j, T);
        const Probe::Sample own = own_.liquid(i, j, T);

        const double in_i = pair.rule.gamma_T / pair.rule.beta_T, in_j = pair.rule.gamma_T * pair.rule.beta_T;
        const double weight = 2 * x_i * x_j * std::sqrt(T_[i] * T_[j]);
        const double slope = 1 / (x_i / in_i + x_j / in_j);
        const double T_r = x_i * x_i * T_[i] + x_j * x_j * T_[j] + weight * slope;
        const double better = slope + (wanted - own.g) / own.a_t * T_r / weight;
        // Where the ratio of the slopes is at its limit, the end gives way. Else the middle could be so
        // stable that it formed a liquid of its own.
        const double ratio = std::clamp((in_i / better - x_i) / x_j, 1 / widest_ratio, widest_ratio);
        const double scaled = better * (x_i + x_j * ratio);
        set_slopes(scaled, scaled / ratio, pair.rule);
    }

private:
    [[nodiscard]] double temperature_of(const Mixture::Pair& pair) const {
        return matching_temperature(std::max(T_[pair.i], T_[pair.j]));
    }

    [[nodiscard]] bool is_water(std::size_t i) const {
        return compounds_[i].table_name() == "water" || compounds_[i].table_name() == "heavy water";
    }
    /// A cubic cannot describe water with the alcohols and glycols.
    [[nodiscard]] bool mix_ideally(std::size_t i, std::size_t j) const {
        return compounds_[i].is(Trait::aqueous) && compounds_[j].is(Trait::aqueous);
    }
    [[nodiscard]] bool is_wet(const Mixture::Pair& pair) const {
        return is_water(pair.i) != is_water(pair.j) && !mix_ideally(pair.i, pair.j);
    }

    /// Our Gibbs energy of a pure liquid less the cubic's. It keeps the cubic's error there out of the pair.
    double offset(std::size_t i, double T) { return T < T_[i] ? own_.pure(i, T).g - cubic_.pure(i, T).g : 0; }

    /// At infinite dilution, ln phi of the solute is linear in the slope at the solvent's end.
    double end_slope(std::size_t solvent, std::size_t solute, double T) {
        const double wanted = mix_ideally(solvent, solute) ? own_.pure(solute, T).g
                                                           : cubic_.pure(solvent, T).ln_phi[solute] +
                                                                 (T < T_[solvent] ? offset(solute, T) : 0);
        const Probe::Sample& own = own_.pure(solvent, T);
        return 1 + (wanted - own.ln_phi[solute]) / (2 * own.a_t) * std::sqrt(T_[solvent] / T_[solute]);
    }

    const std::vector<Compound>& compounds_;
    const Vector& T_;  ///< the reducing temperatures
    std::unique_ptr<Model> cubic_model_;
    Probe cubic_, own_;
};

}  // namespace

void estimate_pairs(const std::vector<Compound>& compounds, std::span<Mixture::Pair> pairs,
                    Mixture& mixture) {
    if (pairs.empty()) return;
    PairEstimator estimator(compounds, mixture);
    const auto update_all = [&](auto step) {
        for (Mixture::Pair& pair : pairs) step(pair);
        for (const Mixture::Pair& pair : pairs) mixture.set_reducing_rule(pair.i, pair.j, pair.rule);
    };
    update_all([&](Mixture::Pair& pair) {
        estimator.orient(pair);
        pair.rule = {.gamma_v = estimated_gamma_v(mixture.V_reducing[pair.i], mixture.V_reducing[pair.j])};
    });
    update_all([&](Mixture::Pair& pair) { estimator.match_solubility(pair); });
    update_all([&](Mixture::Pair& pair) { estimator.match_middle(pair); });
}

}  // namespace isenthalp::thermo
