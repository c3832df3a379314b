#include "plugin/library/fluids/datums.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/library/fluids/spelling.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"
#include "thermo/properties/datum.hpp"

namespace isenthalp::library {
namespace {

using thermo::Datum;

constexpr std::string_view datum_names[] = {"ideal-gas", "formation", "api",   "steam-table",
                                            "iir",       "nbp",       "ashrae"};
static_assert(std::size(datum_names) == static_cast<std::size_t>(Datum::ashrae) + 1);

// What makes a state odd. These are judgements, which the tests of the datum's warning hold in place.
constexpr double hot_gas_temperature = 373.15;  // K
constexpr double hot_gas_superheat = 100;       // K above the normal boiling point
constexpr double thin_gas_pressure = 1000;      // Pa
/// A normal boiling point is about this share of the critical temperature, by Guldberg's rule.
constexpr double reduced_boiling_point = 0.65;

struct Reading {
    double T, P, vapour_fraction;
    bool odd;
};

bool has_datum(thermo::Specification given) {
    using enum thermo::Variable;
    return given.variable == enthalpy || given.variable == entropy || given.variable == internal_energy;
}

std::optional<Reading> read_state(const thermo::Package& package, const thermo::FlashRequest& request,
                                  std::span<const double> fractions) {
    thermo::Workspace work(package);
    thermo::Warnings unread;
    if (thermo::set_feed(work, fractions) || thermo::flash(work, request, unread)) return std::nullopt;
    const thermo::State& state = work.state;
    const double boiling_point = reduced_boiling_point * thermo::dot(work.z, package.Tc);
    const double vapour = state.amount(thermo::Label::vapour);
    const bool hot = state.T > std::max(hot_gas_temperature, boiling_point + hot_gas_superheat);
    return Reading{state.T, state.P, vapour, (vapour == 1 && hot) || state.P < thin_gas_pressure};
}

/// Nothing if the fluid lacks the datum, or the state on it.
std::optional<Reading> read_state_on(Datum datum, const thermo::Package& package,
                                     const thermo::FlashRequest& request, std::span<const double> fractions) {
    thermo::PackageInput input = package.input();
    input.datum = datum;
    if (thermo::is_on_liquid(datum)) input.datum_fractions.assign(fractions.begin(), fractions.end());
    try {
        return read_state(thermo::make_package(std::move(input)), request, fractions);
    } catch (const thermo::PackageError&) {
        return std::nullopt;
    }
}

std::string state_in_words(const Reading& state, const thermo::FlashRequest& request,
                           const ContextUnits& units) {
    const auto is_given = [&](thermo::Variable variable) {
        return request.first.variable == variable || request.second.variable == variable;
    };
    const std::string place = is_given(thermo::Variable::temperature)
                                  ? notice_text({"{1:.4g} bar", "", state.P / 1e5}, units)
                                  : notice_text({"{1:.4g} K", "", state.T}, units);
    if (state.vapour_fraction > 0 && state.vapour_fraction < 1)
        return fmt::format("{:.3g} % vapour at {}", 100 * state.vapour_fraction, place);
    return fmt::format("{} at {}", state.vapour_fraction == 1 ? "gas" : "liquid", place);
}

}  // namespace

std::vector<DatumEntry> datum_entries() {
    std::vector<DatumEntry> entries;
    for (const std::string_view name : datum_names) {
        // The description starts with a name of its own.
        const std::string_view line = thermo::describe(static_cast<Datum>(entries.size()));
        entries.push_back({name, line.substr(line.find(": ") + 2)});
    }
    return entries;
}

std::string_view name_of(Datum datum) { return datum_names[static_cast<std::size_t>(datum)]; }

Datum datum_named(std::string_view name) {
    const std::string key = name_key(name);
    if (key == "steamtables" || key == "steam" || key == "iapws") return Datum::steam_table;
    if (key == "ash") return Datum::ashrae;
    const auto found = std::ranges::find(datum_names, key, name_key);
    if (found != std::end(datum_names)) return static_cast<Datum>(found - std::begin(datum_names));
    throw text::UnknownName(fmt::format("unknown datum {}; expected one of {}", text::in_quotes(name),
                                        text::join({std::begin(datum_names), std::end(datum_names)}, ", ")));
}

std::string datum_description(const thermo::Package& package) {
    const thermo::PackageInput& input = package.input();
    std::string line(datum_entries()[static_cast<std::size_t>(input.datum)].description);
    if (!thermo::is_on_liquid(input.datum) || package.size() == 1) return line;
    return line + (input.datum_fractions.empty() ? ", of each compound by itself" : ", of the mixture");
}

std::optional<std::string> doubt_about_datum(const thermo::Package& package,
                                             const thermo::FlashRequest& request,
                                             std::span<const double> fractions, const ContextUnits& units) {
    const thermo::Specification given = has_datum(request.first) ? request.first : request.second;
    if (!has_datum(given)) return std::nullopt;
    const std::optional<std::size_t> water = package.position("water");
    const bool steam = water && fractions[*water] == 1;
    const std::optional<Reading> here = read_state(package, request, fractions);
    if (here && !here->odd && !(steam && given.value >= 0)) return std::nullopt;

    const std::vector<Datum> rivals =
        steam ? std::vector{Datum::steam_table, Datum::formation}
              : std::vector{Datum::iir, Datum::nbp, Datum::ashrae, Datum::formation};
    std::vector<std::string> readings;
    for (const Datum rival : rivals) {
        // The formation datum has our entropy, and is worth a word only where ours has no state.
        if (rival == Datum::formation && (here || given.variable == thermo::Variable::entropy)) continue;
        const std::optional<Reading> there = read_state_on(rival, package, request, fractions);
        if (there && (!there->odd || rival == Datum::steam_table || !here))
            readings.push_back(fmt::format("the option datum {} gives {}", name_of(rival),
                                           state_in_words(*there, request, units)));
    }
    if (readings.empty()) return std::nullopt;
    const char* symbol = given.variable == thermo::Variable::enthalpy  ? "h"
                         : given.variable == thermo::Variable::entropy ? "s"
                                                                       : "u";
    return fmt::format(
        "{} is measured here from the ideal gas at 25 C, which gives {}. If it comes from {}, it is probably "
        "on "
        "another datum: {}. If not, say so with the option datum ideal-gas",
        symbol, here ? state_in_words(*here, request, units) : "no state",
        steam ? "steam tables or another program" : "tables or another program", text::join(readings, "; "));
}

}  // namespace isenthalp::library
