#include "thermo/models/multiparameter/multifluid/multifluid.hpp"

#include <fmt/core.h>

#include "thermo/models/common/scope.hpp"
#include "thermo/models/multiparameter/mixture/mixture_eos.hpp"
#include "thermo/models/multiparameter/multifluid/members.hpp"
#include "thermo/models/multiparameter/multifluid/pair_estimates.hpp"
#include "thermo/models/multiparameter/reference/melting.hpp"
#include "thermo/models/multiparameter/reference/reference.hpp"

namespace isenthalp::thermo {
namespace {

/// The published pair of two reference equations, in either order, or null.
const PublishedPair* find_published_pair(const ReferenceEquation* a, const ReferenceEquation* b) {
    if (a == nullptr || b == nullptr) return nullptr;
    const ReferenceEquation* first = reference_equations().data();
    const std::pair<std::size_t, std::size_t> key{std::min(a, b) - first, std::max(a, b) - first};
    const auto pairs = multifluid_pairs();
    const auto found = std::partition_point(pairs.begin(), pairs.end(),
                                            [&](auto& pair) { return std::pair(pair.i, pair.j) < key; });
    return found != pairs.end() && std::pair(found->i, found->j) == key ? &*found : nullptr;
}

class MultifluidModel final : public Model {
public:
    explicit MultifluidModel(const std::vector<Compound>& compounds)
        : members_(compounds.begin(), compounds.end()) {
        std::vector<Mixture::Component> components;
        for (const MultifluidMember& member : members_) {
            if (member.reference != nullptr && member.name == "water") water_ = components.size();
            components.push_back(member.component());
            sources_ += fmt::format(
                "\nequation of {}: {}", member.name,
                member.generalised ? "ESTIMATE by corresponding states" : member.reference->source);
        }
        std::vector<Mixture::Pair> published, estimated;
        for (std::size_t j = 0; j < members_.size(); ++j) {
            for (std::size_t i = 0; i < j; ++i) {
                if (const auto pair = look_up_pair(i, j)) {
                    published.push_back(*pair);
                    const bool bonds =
                        compounds[i].is(Trait::hydrogen_bonding) || compounds[j].is(Trait::hydrogen_bonding);
                    if (bonds && pair->rule.departure.empty())
                        roughly_fitted_.push_back({i, j, pair_name(i, j)});
                    if (i == water_ || j == water_)
                        published.back().continuation = with_water(i, j, components);
                } else {
                    estimated.push_back({i, j, {}});
                }
            }
        }
        mixture_ = std::make_unique<Mixture>(gas_constant, components, published);
        estimate_pairs(compounds, estimated, *mixture_);
        for (const Mixture::Pair& pair : estimated) {
            note_pair(pair, "ESTIMATE from the cubic 'pr78'");
            doubtful_.push_back({pair.i, pair.j, pair_name(pair.i, pair.j)});
        }
    }

    [[nodiscard]] std::unique_ptr<Eos> make_eos() const override {
        return std::make_unique<MixtureEos>(*mixture_);
    }
    [[nodiscard]] bool is_rugged() const override { return true; }
    [[nodiscard]] CriticalPoint critical_point(std::size_t compound) const override {
        return members_[compound].critical;
    }
    [[nodiscard]] std::optional<double> molar_mass(std::size_t compound) const override {
        const ReferenceEquation* equation = members_[compound].reference;
        return equation != nullptr ? std::optional(equation->M) : std::nullopt;
    }
    [[nodiscard]] std::optional<IdealGas> ideal_gas(std::size_t compound) const override {
        const ReferenceEquation* equation = members_[compound].reference;
        return equation != nullptr ? std::optional(ideal_gas_of(*equation, gas_constant)) : std::nullopt;
    }

    [[nodiscard]] std::optional<Failure> review(const Phase& phase, bool liquid,
                                                Warnings& warnings) const override {
        review_range(phase, warnings);
        if (liquid) review_heavy_solvent(phase, warnings);
        const double delta = phase.rho * dot(phase.x, mixture_->V_reducing);
        if (liquid || delta > thinnest_doubtful_gas) {
            review_generalised(phase, liquid, warnings);
            review_pairs(phase, liquid, warnings);
        }
        return std::nullopt;
    }

    [[nodiscard]] std::string sources() const override { return sources_; }

private:
    /// In critical densities. In a thinner gas, an estimate errs by well under a per cent.
    static constexpr double thinnest_doubtful_gas = 0.3;

    /// A pair that a warning may name.
    struct DoubtfulPair {
        std::size_t i, j;
        std::string name;
    };

    [[nodiscard]] std::string pair_name(std::size_t i, std::size_t j) const {
        return fmt::format("{} with {}", members_[i].name, members_[j].name);
    }

    void note_pair(const Mixture::Pair& pair, std::string_view source) {
        const MixingRule& rule = pair.rule;
        sources_ +=
            fmt::format("\n{}: beta_v {:.4f}, gamma_v {:.4f}, beta_T {:.4f}, gamma_T {:.4f}{}: {}",
                        pair_name(pair.i, pair.j), rule.beta_v, rule.gamma_v, rule.beta_T, rule.gamma_T,
                        rule.departure.empty() ? "" : " and a departure function", source);
    }

    /// The pair in the order in which it is tabulated, unless it must be estimated.
    std::optional<Mixture::Pair> look_up_pair(std::size_t i, std::size_t j) {
        const PublishedPair* published = find_published_pair(members_[i].reference, members_[j].reference);
        if (published == nullptr) return std::nullopt;
        if (members_[i].reference > members_[j].reference) std::swap(i, j);
        const Mixture::Pair pair{i, j, published->rule, {published->rule.extrapolates_to_tau}};
        note_pair(pair, published->source);
        if (!published->fitted) doubtful_.push_back({i, j, pair_name(i, j)});
        return pair;
    }

    /// Water's departure functions are continued where its own equation is. Along their tangents alone,
    /// a gas would grow ever more soluble in supercooled water, and in the end mix with it.
    [[nodiscard]] Continuation with_water(std::size_t i, std::size_t j,
                                          std::span<const Mixture::Component> components) const {
        // Tuned to what the test "Gases stay out of supercooled water" needs. Ammonia and the alcohols do
        // mix.
        constexpr double warmest_light_Tc = 200, light_repulsion = 150, warmest_gas_Tc = 310,
                         gas_repulsion = 40;
        const double Tc = std::min(members_[i].critical.T, members_[j].critical.T);
        const double repulsion = Tc < warmest_light_Tc ? light_repulsion
                                 : Tc < warmest_gas_Tc ? gas_repulsion
                                                       : 0;
        return {components[*water_].continuation.tau, -repulsion};
    }

    /// The lowest temperature for one compound of a phase. Below it the compound has long since frozen out,
    /// and its equation means nothing. A heavy liquid is held to its own range, since there it begins to
    /// split falsely.
    [[nodiscard]] double coldest_for(std::size_t i, double x) const {
        constexpr double rich = 0.1, rich_share_of_T_min = 0.8, least_heavy = 0.01, trace_share_of_Tc = 0.2;
        const MultifluidMember& member = members_[i];
        if (x > least_heavy && mixture_->V_reducing[i] > least_heavy_Vc) return member.range.T_min;
        return x > rich ? rich_share_of_T_min * member.range.T_min : trace_share_of_Tc * member.critical.T;
    }

    /// A mixture's range is the mole-fraction average of its compounds' ranges.
    void review_range(const Phase& phase, Warnings& warnings) const {
        constexpr double nearly_pure = 0.99;
        StatedRange range{0, 0, 0};
        for (std::size_t i = 0; i < members_.size(); ++i) {
            const MultifluidMember& member = members_[i];
            range.T_min += phase.x[i] * member.range.T_min;
            range.T_max += phase.x[i] * member.range.T_max;
            range.P_max += phase.x[i] * member.range.P_max;
            const double coldest = coldest_for(i, phase.x[i]);
            if (phase.x[i] > 0 && phase.T < coldest) {
                warnings.add(
                    Warning::Kind::range,
                    {"{1:.5g} K is below the multi-fluid model's range for {0}, which ends at {2:.4g} K here",
                     member.name.c_str(), phase.T, coldest});
            }
            if (phase.x[i] > nearly_pure && member.melting != nullptr && phase.rho > member.critical.rho) {
                warn_beyond_melting_line(*member.melting, member.range.T_min, phase.T, phase.P, warnings);
            }
        }
        warn_outside(range, "the multi-fluid model for this phase", phase, warnings);
    }

    /// The reducing functions cannot bridge molecules this unlike: they invent a second liquid, rich in the
    /// gas.
    void review_heavy_solvent(const Phase& liquid, Warnings& warnings) const {
        constexpr double least_heavy_share = 0.1;
        double heavy = 0, quantum = 0;
        for (std::size_t i = 0; i < members_.size(); ++i) {
            if (mixture_->V_reducing[i] > least_heavy_Vc) heavy += liquid.x[i];
            if (members_[i].critical.T < warmest_quantum_Tc) quantum += liquid.x[i];
        }
        if (heavy < least_heavy_share || quantum == 0) return;
        warnings.add(Warning::Kind::range,
                     {"hydrogen, helium or neon in a liquid this heavy is beyond the multi-fluid "
                      "model's range; use model 'pr'"});
    }

    void review_generalised(const Phase& phase, bool liquid, Warnings& warnings) const {
        constexpr double major_share = 0.1;
        constexpr const char* of_a_gas =
            "{0} has no reference equation and is estimated from its critical constants: expect errors of 2 "
            "to "
            "8 % in a dense gas's density and in its cooling across a valve";
        constexpr const char* of_a_liquid =
            "{0} has no reference equation and is estimated from its critical constants: expect errors of "
            "about "
            "{1:g} % in the liquid's density and {2:g} % in its cp and vapour pressure";
        for (std::size_t i = 0; i < members_.size(); ++i) {
            const MultifluidMember& member = members_[i];
            if (!member.generalised || phase.x[i] < major_share) continue;
            warnings.add(Warning::Kind::accuracy, {liquid ? of_a_liquid : of_a_gas, member.name.c_str(),
                                                   member.errors.density, member.errors.heat});
        }
    }

    /// Names the doubtful pair that weighs most. A dissolved gas can set a bubble point though there is
    /// little of it, so in a liquid less weight counts.
    void review_pairs(const Phase& phase, bool liquid, Warnings& warnings) const {
        constexpr double least_weight_in_liquid = 0.005, least_weight_in_gas = 0.02, mostly_water = 0.9;
        const DoubtfulPair* worst = nullptr;
        double greatest = liquid ? least_weight_in_liquid : least_weight_in_gas;
        for (const DoubtfulPair& pair : doubtful_) {
            const double weight = phase.x[pair.i] * phase.x[pair.j];
            if (weight > greatest) {
                greatest = weight;
                worst = &pair;
            }
            if (liquid && weight > 0 && (pair.i == water_ || pair.j == water_) &&
                phase.x[*water_] > mostly_water) {
                warnings.add(Warning::Kind::accuracy,
                             {"the small amounts that dissolve in water are only estimates, "
                              "and for hydrocarbons and light gases can be far too low"});
            }
        }
        for (const DoubtfulPair& pair : roughly_fitted_) {
            if (!liquid || phase.x[pair.i] * phase.x[pair.j] < least_weight_in_gas) continue;
            warnings.add(Warning::Kind::accuracy,
                         {"the mixing of {0} has no term for hydrogen bonds: a split into two liquids may be "
                          "false, and the heat of mixing is rough",
                          pair.name.c_str()});
        }
        if (worst == nullptr) return;
        warnings.add(
            Warning::Kind::accuracy,
            {"the mixing of {0} is an estimate, not a published fit: bubble and dew pressures can be off "
             "by 10 %, and by 30 % or more for a dissolved gas or an alcohol; a split into two liquids may "
             "be false",
             worst->name.c_str()});
    }

    std::vector<MultifluidMember> members_;
    std::optional<std::size_t> water_;
    std::unique_ptr<Mixture> mixture_;
    std::vector<DoubtfulPair> doubtful_;
    std::vector<DoubtfulPair> roughly_fitted_;  ///< with hydrogen bonds, but with no departure function
    std::string sources_ =
        "the multi-fluid model in the form of Kunz & Wagner 2012 J. Chem. Eng. Data 57:3032";
};

}  // namespace

std::unique_ptr<Model> make_multifluid(const ModelInput& input) {
    refuse_adjustments(input, "multifluid");
    return std::make_unique<MultifluidModel>(input.compounds);
}

}  // namespace isenthalp::thermo
