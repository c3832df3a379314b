#include "plugin/text/composition.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "plugin/text/input_error.hpp"
#include "plugin/text/numbers.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::text {
namespace {

constexpr double rounding_allowance = 1.0001e-3;

/// Where the amount ends in "amount,name". Both may hold commas, as in "0,9,1,3-butadiene".
std::size_t find_item_separator(std::string_view text, bool decimal_commas) {
    if (const std::size_t at = text.find(';'); at != std::string_view::npos) return at;
    const std::size_t first = text.find(',');
    if (first == std::string_view::npos) return first;
    const std::size_t second = text.find(',', first + 1);
    const bool splits_digits = std::all_of(text.begin(), text.begin() + first, is_digit) &&
                               second != std::string_view::npos && is_digit(text[first + 1]);
    if (!splits_digits) return first;
    const bool name_has_locants = second + 1 < text.size() && is_digit(text[second + 1]);
    return name_has_locants && !decimal_commas ? first : second;
}

void add_item(Composition& composition, std::optional<FractionUnit>& shared, std::string_view name,
              std::string_view amount) {
    if (name.empty()) throw InputError("the amount " + in_quotes(amount) + " has no compound");
    located(in_quotes(name), [&] {
        const std::size_t length = number_length(amount);
        const double value = parse_number(length == 0 ? amount : amount.substr(0, length));
        const std::optional<FractionUnit> unit = parse_fraction_unit(amount.substr(length));
        if (!unit) throw InputError(in_quotes(amount) + " is not a fraction, such as 0.1, 10% or 10 wt%");
        if (shared && *shared != *unit) throw InputError("all amounts of a fluid must have the same unit");
        shared = unit;
        composition.fractions.push_back(value);
    });
    composition.names.emplace_back(name);
}

}  // namespace

Composition parse_composition(std::string_view text) {
    std::string plain = collapse_spaces(text);
    if (plain.ends_with(',') || plain.ends_with(';')) plain.pop_back();
    const std::vector<std::string> pieces = split(plain, '=');
    if (pieces.empty()) throw InputError("the fluid names no compound");
    if (pieces.size() == 1) return {pieces, {1.0}};

    Composition composition;
    std::optional<FractionUnit> unit;
    const bool decimal_commas = pieces.back().find(',') != std::string::npos;
    std::string_view name = pieces.front();
    for (std::size_t i = 1; i + 1 < pieces.size(); ++i) {
        const std::string_view piece = pieces[i];
        const std::size_t end = find_item_separator(piece, decimal_commas);
        if (end == std::string_view::npos) throw InputError("a comma is missing in " + in_quotes(piece));
        add_item(composition, unit, name, trim(piece.substr(0, end)));
        name = trim(piece.substr(end + 1));
    }
    add_item(composition, unit, name, pieces.back());
    composition.basis = unit->basis;
    normalise_fractions(composition.fractions, unit->total);
    return composition;
}

std::optional<FractionUnit> parse_fraction_unit(std::string_view text) {
    std::string word = to_lower(collapse_spaces(text));
    std::erase_if(word, [](char c) { return c == ' ' || c == '.' || c == '-' || c == '_'; });
    if (word.empty()) return FractionUnit{};
    const bool percent = word.starts_with('%') || word.ends_with('%');
    if (percent) word.erase(word.find('%'), 1);
    for (const std::string_view suffix : {"fraction", "frac"}) {
        if (word.ends_with(suffix)) word.resize(word.size() - suffix.size());
    }
    const double total = percent ? 100 : 1;
    for (const std::string_view mole : {"", "mol", "mole", "molar", "mol/mol"}) {
        if (word == mole) return FractionUnit{Basis::mole, total};
    }
    for (const std::string_view mass : {"wt", "mass", "weight", "w/w", "kg/kg", "lb/lb"}) {
        if (word == mass) return FractionUnit{Basis::mass, total};
    }
    return std::nullopt;
}

void normalise_fractions(std::span<double> amounts, double total) {
    if (std::any_of(amounts.begin(), amounts.end(), [](double amount) { return amount < 0; })) {
        throw InputError("a fraction is negative");
    }
    const double sum = std::accumulate(amounts.begin(), amounts.end(), 0.0);
    if (total == 0) total = sum > 10 ? 100 : 1;
    if (!(std::abs(sum / total - 1) <= rounding_allowance)) {
        throw InputError((total == 1 ? "the fractions sum to " : "the percentages sum to ") +
                         format_number(sum) + ", not " + format_number(total) +
                         "; is a compound missing or mistyped?");
    }
    for (double& amount : amounts) amount /= sum;
}

void mass_to_mole_fractions(std::span<double> fractions, std::span<const double> molar_masses) {
    double moles = 0;
    for (std::size_t i = 0; i < fractions.size(); ++i) moles += fractions[i] /= molar_masses[i];
    for (double& fraction : fractions) fraction /= moles;
}

}  // namespace isenthalp::text
