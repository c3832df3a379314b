#include "thermo/models/choice.hpp"

#include <algorithm>
#include <cmath>

#include "thermo/data/equations.hpp"
#include "thermo/models/common/scope.hpp"

namespace isenthalp::thermo {
namespace {

constexpr ModelChoice for_petroleum{
    "srk", true,
    "auto took the cubic 'srk' for this petroleum fluid: expect errors of 5 to 10 % in its saturation "
    "pressure "
    "and in the cooling across a valve, 3 % in densities, and 20 % in a liquid's speed of sound"};
constexpr ModelChoice for_other_oils{
    "pr", false,
    "auto took the cubic 'pr' for gas dissolved in a heavy liquid: expect errors of 10 to 20 % in the "
    "liquid's "
    "density and speed of sound, and of 5 to 10 % in its cp and in the cooling across a valve"};
constexpr ModelChoice for_own_constants{"pr", false,
                                        "auto took the cubic 'pr' to honour the package's own constants: "
                                        "expect errors of 5 to 10 % in a liquid's "
                                        "density and cp, 20 % in its speed of sound, and 2 to 8 % in a gas's "
                                        "density and its cooling across a valve"};

/// A gas with no more cuts than this, by mole, is still a gas with a trace.
constexpr double most_cuts_in_a_gas = 0.001;
/// In m3/mol, between ethane and propane.
constexpr double greatest_light_Vc = 160e-6;
/// A heavy compound's share times a light one's, above which the fluid is an oil with gas in it.
constexpr double least_live_oil = 0.005;
/// The natural gases on whose throttles GERG-2008 and `multifluid` agree within 0.2 K. Beyond them
/// `multifluid` has the newer pairs, or avoids implausible ones.
constexpr double least_methane = 0.7, most_hydrogen = 0.02, most_water = 5e-4, most_pentanes_plus = 0.005;
constexpr double least_pentane_Vc = 290e-6;

/// The user has given something that a fitted equation would have to ignore.
bool is_adjusted(const ModelInput& input) {
    const auto is_own = [](const Compound& c) { return c.customised || !(c.built_in || c.cut); };
    return !input.kij.empty() || input.volume_shift || (!input.builtin_kij && input.compounds.size() > 1) ||
           std::any_of(input.compounds.begin(), input.compounds.end(), is_own);
}

}  // namespace

ModelChoice choose_model(const ModelInput& input, std::span<const double> z) {
    const std::vector<Compound>& compounds = input.compounds;
    const bool z_is_known = z.size() == compounds.size();
    const auto share = [&](auto test) {
        double sum = 0;
        for (std::size_t i = 0; i < compounds.size(); ++i) {
            if (test(compounds[i])) sum += z_is_known ? z[i] : 1;
        }
        return sum;
    };
    const auto share_of = [&](std::string_view name) {
        return share([&](const Compound& c) { return c.table_name() == name; });
    };
    const auto is_cut = [](const Compound& c) { return c.cut.has_value(); };
    const auto is_in_gerg = [](const Compound& c) {
        return find_row(gerg::components(), c.table_name()) != nullptr;
    };

    const bool adjusted = is_adjusted(input);
    if (share(is_cut) > most_cuts_in_a_gas ||
        (adjusted && std::any_of(compounds.begin(), compounds.end(), is_cut)))
        return for_petroleum;
    if (adjusted) return for_own_constants;
    if (compounds.size() == 1 && find_row(reference_equations(), compounds[0].table_name()) != nullptr)
        return {"reference"};

    const double heavy = share([](const Compound& c) { return c.Vc > least_heavy_Vc; });
    const double light = share([](const Compound& c) { return c.Vc < greatest_light_Vc; });
    if (heavy * light > least_live_oil) return for_other_oils;

    const double pentanes_plus = share([](const Compound& c) { return c.Vc > least_pentane_Vc; });
    const bool natural_gas =
        z_is_known ? share_of("methane") >= least_methane && share_of("hydrogen") <= most_hydrogen &&
                         share_of("water") <= most_water && pentanes_plus <= most_pentanes_plus
                   : share_of("methane") * share_of("ethane") > 0;
    if (natural_gas && std::all_of(compounds.begin(), compounds.end(), is_in_gerg)) return {"gerg2008"};
    return {"multifluid"};
}

void review_choice(const ModelChoice& choice, const Phase& phase, Warnings& warnings) {
    constexpr double nearly_ideal = 0.02;
    if (choice.roughness == nullptr || std::abs(phase.Z - 1) < nearly_ideal) return;
    warnings.add(Warning::Kind::accuracy, {choice.roughness});
}

}  // namespace isenthalp::thermo
