#include "thermo/compounds/petroleum.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <boost/math/tools/roots.hpp>
#include <cmath>

#include "thermo/compounds/catalog.hpp"
#include "thermo/compounds/cut_correlations.hpp"
#include "thermo/data/petroleum.hpp"
#include "thermo/notice.hpp"

namespace isenthalp::thermo {
namespace {

constexpr int first_carbon_number = 6;
constexpr int last_carbon_number = 80;
/// In kg/mol: from the pentanes to a residue.
constexpr double lightest_fraction = 0.070;
constexpr double heaviest_fraction = 0.800;
constexpr double highest_SG = 1.2;

/// Pedersen's molar mass of the cut with this carbon number, in kg/mol.
double nominal_molar_mass(int carbon_number) { return 1e-3 * (14 * carbon_number - 4); }

/// A little below the normal alkane, which is the least dense hydrocarbon of its molar mass. The curve
/// is a fit of ours to the alkanes from pentane up.
double lowest_SG(double M) { return 0.82 - 0.0165 / M; }

/// Katz and Firoozabadi's cuts, interpolated in M. Beyond their ends SG goes on in a line against ln M.
double average_SG(double M) {
    const auto rows = katz_firoozabadi_cuts();
    const auto above = std::find_if(rows.begin() + 1, rows.end() - 1, [&](auto& row) { return row.M >= M; });
    const auto below = above - 1;
    const double along = std::log(M / below->M) / std::log(above->M / below->M);
    return std::lerp(below->density, above->density, along) / water_density_at_60F;
}

double average_molar_mass(int carbon_number) {
    for (const AverageCut& row : katz_firoozabadi_cuts()) {
        if (row.carbon_number == carbon_number) return row.M;
    }
    return nominal_molar_mass(carbon_number);
}

template <class... Values>
[[noreturn]] void refuse_fraction(const Fraction& fraction, fmt::format_string<Values...> cause,
                                  Values&&... values) {
    throw PackageError(fraction.name + ": " + fmt::format(cause, std::forward<Values>(values)...));
}

void check_carbon_number(const Fraction& fraction, int last) {
    if (fraction.carbon_number >= first_carbon_number && fraction.carbon_number <= last) return;
    refuse_fraction(fraction, "the carbon number must be from {} to {}; give lighter compounds by name",
                    first_carbon_number, last);
}

void check_molar_mass(const Fraction& fraction, double low, double high) {
    low = std::max(low, lightest_fraction);
    high = std::min(high, heaviest_fraction);
    if (fraction.M >= low && fraction.M <= high) return;
    refuse_fraction(fraction, "M is {:g} g/mol, but must be from {:.0f} to {:.0f} g/mol", 1e3 * fraction.M,
                    1e3 * low, 1e3 * high);
}

[[noreturn]] void refuse_gravity(const Fraction& fraction, double low) {
    refuse_fraction(fraction,
                    "SG is {:g}, but at M = {:g} g/mol it must be from {:.3f} to {:g}; it is the liquid's "
                    "density over water's, at 60 F",
                    fraction.SG, 1e3 * fraction.M, low, highest_SG);
}

/// Laboratories cut by boiling point, so that benzene (78 g/mol) is in C7. This leaves room for it.
constexpr double molar_mass_leeway = 1.3;

/// Pedersen's m is a parabola in M, and falls again beyond its data. A residue would then not dissolve in
/// the rest of its own oil, so it keeps the m of a lighter cut. "any plus fraction keeps..." tests this.
Cut with_residue_held(double M, Cut cut) {
    constexpr double lightest_residue = 0.450;
    constexpr double lighter_cut = 0.400;
    if (M < lightest_residue) return cut;
    const Cut floor = pedersen_cut(lighter_cut, cut.SG);
    cut.peng_robinson.omega = std::max(cut.peng_robinson.omega, floor.peng_robinson.omega);
    cut.soave.omega = std::max(cut.soave.omega, floor.soave.omega);
    return cut;
}

Compound cut_compound(std::string name, double M, const Cut& cut, std::string_view origin) {
    Compound compound = kesler_lee_compound(M, cut.SG);
    compound.name = std::move(name);
    compound.cut = with_residue_held(M, cut);
    compound.source = fmt::format(
        "M = {:.5g} g/mol and SG = {:.4f}{}; Tb: Soreide 1989 thesis NTH; constants: Kesler & Lee 1976 "
        "Hydrocarbon Processing 55(3):153",
        1e3 * M, cut.SG, origin);
    return compound;
}

/// One carbon number of a plus fraction.
struct Slice {
    int carbon_number;
    double M;
    double z = 0;  ///< mole fraction of the plus fraction
    double SG = unknown;
};

/// The totals of some slices.
struct Bulk {
    explicit Bulk(std::span<const Slice> slices) {
        for (const Slice& slice : slices) {
            moles += slice.z;
            mass += slice.z * slice.M;
            volume += slice.z * slice.M / slice.SG;
        }
    }
    [[nodiscard]] double M() const { return mass / moles; }
    [[nodiscard]] double SG() const { return mass / volume; }

    double moles = 0, mass = 0, volume = 0;
};

/// Leaves `function`, which rises, evaluated at its root, or at the end that is nearest to having one.
template <class Function>
void settle_on_root(Function function, double low, double high) {
    if (function(low) >= 0 || function(high) <= 0) return;
    const auto close = [](double a, double b) { return b - a < 1e-14; };
    function(boost::math::tools::bisect(function, low, high, close).first);
}

/// Makes ln z a line in the carbon number, with the slope that gives the plus fraction's M.
std::vector<Slice> distribute_moles(const Fraction& plus) {
    if (plus.M <= nominal_molar_mass(plus.carbon_number) * (1 + 1e-9))
        return {{plus.carbon_number, plus.M, 1}};
    std::vector<Slice> slices;
    for (int N = plus.carbon_number; N <= last_carbon_number; ++N)
        slices.push_back({N, nominal_molar_mass(N)});
    const auto excess = [&](double slope) {
        for (Slice& slice : slices) slice.z = std::exp(slope * (slice.carbon_number - plus.carbon_number));
        return Bulk(slices).M() - plus.M;
    };
    settle_on_root(excess, -25, 1);
    const double moles = Bulk(slices).moles;
    for (Slice& slice : slices) slice.z /= moles;
    return slices;
}

/// Makes SG a line in the logarithm of the carbon number. It passes through the average cut just before
/// the first, and has the slope that gives the plus fraction's SG. No slice leaves the range of a cut.
void distribute_gravity(const Fraction& plus, std::vector<Slice>& slices) {
    if (std::isnan(plus.SG)) {
        for (Slice& slice : slices) slice.SG = average_SG(slice.M);
        return;
    }
    const int before = plus.carbon_number - 1;
    const double pivot = average_SG(average_molar_mass(before));
    const auto excess = [&](double slope) {
        for (Slice& slice : slices) {
            const double on_line = pivot + slope * std::log(1.0 * slice.carbon_number / before);
            slice.SG = std::clamp(on_line, lowest_SG(slice.M), highest_SG);
        }
        return Bulk(slices).SG() - plus.SG;
    };
    constexpr double steepest = 20;  // puts every slice at an end of its range
    if (excess(-steepest) > 0 || plus.SG > highest_SG) refuse_gravity(plus, Bulk(slices).SG());
    settle_on_root(excess, -steepest, steepest);
}

/// Molar masses and volumes add, and Pedersen's constants are averages by mass.
Part lump(const Fraction& plus, std::span<const Slice> slices) {
    const Bulk bulk(slices);
    Cut group{.SG = bulk.SG(), .peng_robinson = {}, .soave = {}};
    for (const Slice& slice : slices) {
        const Cut cut = pedersen_cut(slice.M, slice.SG);
        const double weight = slice.z * slice.M / bulk.mass;
        for (CubicFit Cut::*fit : {&Cut::peng_robinson, &Cut::soave}) {
            (group.*fit).Tc += weight * (cut.*fit).Tc;
            (group.*fit).Pc += weight * (cut.*fit).Pc;
            (group.*fit).omega += weight * (cut.*fit).omega;
        }
    }
    std::string name = fmt::format("{} (C{}", plus.name, slices.front().carbon_number);
    name += slices.size() > 1 ? fmt::format("-C{})", slices.back().carbon_number) : ")";
    return {cut_compound(std::move(name), bulk.M(), group,
                         ", from the split of Pedersen, Thomassen & Fredenslund 1984 Ind. Eng. Chem. Process "
                         "Des. Dev. 23:163"),
            bulk.moles};
}

}  // namespace

Compound petroleum_cut(const Fraction& cut) {
    Fraction known = cut;
    if (cut.carbon_number != 0) {
        constexpr int heaviest_single_cut = 57;  // the last that is within `heaviest_fraction`
        check_carbon_number(cut, heaviest_single_cut);
        const double usual = average_molar_mass(cut.carbon_number);
        if (std::isnan(cut.M)) known.M = usual;
        check_molar_mass(known, usual / molar_mass_leeway, usual * molar_mass_leeway);
    } else {
        if (std::isnan(cut.M)) refuse_fraction(cut, "a petroleum cut needs its molar mass M");
        check_molar_mass(cut, 0, infinity);
    }
    if (std::isnan(cut.SG)) known.SG = average_SG(known.M);
    if (known.SG < lowest_SG(known.M) || known.SG > highest_SG) refuse_gravity(known, lowest_SG(known.M));
    const bool given = !std::isnan(cut.M) && !std::isnan(cut.SG);
    return cut_compound(cut.name, known.M, pedersen_cut(known.M, known.SG),
                        given ? "" : ", completed from Katz & Firoozabadi 1978 J. Pet. Technol. 30:1649");
}

std::vector<Part> split_plus_fraction(const Fraction& plus, int most_groups) {
    check_carbon_number(plus, katz_firoozabadi_cuts().back().carbon_number);
    if (std::isnan(plus.M)) refuse_fraction(plus, "a plus fraction needs its molar mass M");
    check_molar_mass(plus, average_molar_mass(plus.carbon_number) / molar_mass_leeway, infinity);
    if (most_groups < 1) refuse_fraction(plus, "it needs at least one group");

    std::vector<Slice> slices = distribute_moles(plus);
    distribute_gravity(plus, slices);

    // A slice joins the group in which the middle of its mass lies.
    std::vector<Part> groups;
    std::size_t first = 0;
    int open_group = 0;
    double mass_below = 0;
    for (std::size_t k = 0; k < slices.size(); ++k) {
        const double mass = slices[k].z * slices[k].M / plus.M;
        const int group = std::min(static_cast<int>(most_groups * (mass_below + mass / 2)), most_groups - 1);
        if (k > 0 && group != open_group) {
            groups.push_back(lump(plus, std::span(slices).subspan(first, k - first)));
            first = k;
        }
        open_group = group;
        mass_below += mass;
    }
    groups.push_back(lump(plus, std::span(slices).subspan(first)));
    return groups;
}

std::vector<Part> default_plus_split(int carbon_number) {
    std::vector<Part> parts;
    for (const double share : {0.6, 0.3, 0.1}) {
        const Compound* alkane = find_compound(fmt::format("nC{}", carbon_number + std::ssize(parts)));
        if (alkane == nullptr) {
            throw PackageError(fmt::format("C{}+ has no default split; give its M and SG", carbon_number));
        }
        parts.push_back({*alkane, share});
    }
    return parts;
}

std::vector<Part> typical_sweet_gas(double gravity) {
    constexpr double air_molar_mass = 28.9647e-3;
    constexpr double highest_gravity = 1;  // a richer stream is a condensate, and needs an analysis
    // Moles for each mole of ethane. Two fifths of the butanes and of the pentanes are branched.
    constexpr std::array<std::pair<const char*, double>, 7> heavier{{{"ethane", 1},
                                                                     {"propane", 0.4},
                                                                     {"isobutane", 0.064},
                                                                     {"n-butane", 0.096},
                                                                     {"isopentane", 0.0256},
                                                                     {"n-pentane", 0.0384},
                                                                     {"n-hexane", 0.0256}}};
    const Compound& methane = *find_compound("methane");
    const double surplus = gravity * air_molar_mass - methane.M;
    if (!(surplus >= 0 && gravity <= highest_gravity)) {
        throw PackageError(fmt::format(
            "a gas's gravity must be from {:.3f}, which is pure methane, to {:g}, not {:g}; air has 1",
            methane.M / air_molar_mass, highest_gravity, gravity));
    }
    double surplus_per_ethane = 0;
    for (const auto& [name, moles] : heavier)
        surplus_per_ethane += moles * (find_compound(name)->M - methane.M);
    std::vector<Part> parts{{methane, 1}};
    for (const auto& [name, moles] : heavier) {
        parts.push_back({*find_compound(name), moles * surplus / surplus_per_ethane});
        parts.front().share -= parts.back().share;
    }
    return parts;
}

}  // namespace isenthalp::thermo
