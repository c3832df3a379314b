#include "thermo/compounds/catalog.hpp"

#include <algorithm>

namespace isenthalp::thermo {
namespace {

Compound to_compound(const CompoundRow& row) {
    return {.name = row.name,
            .aliases = row.aliases,
            .cas = row.cas,
            .formula = row.formula,
            .M = row.M,
            .Tc = row.Tc,
            .Pc = row.Pc,
            .Vc = row.Vc,
            .omega = row.omega,
            .T_boiling = row.T_boiling,
            .T_triple = row.T_triple,
            .P_triple = row.P_triple,
            .dipole = row.dipole,
            .h_formation = row.h_formation,
            .source = row.source,
            .ideal_gas = {.c0 = row.cp_c0,
                          .einstein = {row.cp_einstein.begin(), row.cp_einstein.end()},
                          .powers = {row.cp_powers.begin(), row.cp_powers.end()},
                          .source = row.cp_source,
                          .T_min = row.cp_T_min,
                          .T_max = row.cp_T_max},
            .listed_traits = row.traits,
            .built_in = true};
}

}  // namespace

std::span<const Compound> builtin_compounds() {
    static const std::vector<Compound> compounds = [] {
        std::vector<Compound> all;
        all.reserve(compound_rows().size());
        for (const CompoundRow& row : compound_rows()) all.push_back(to_compound(row));
        return all;
    }();
    return compounds;
}

bool same_letters(std::string_view a, std::string_view b) {
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [&](char x, char y) { return lower(x) == lower(y); });
}

bool is_named(const Compound& compound, std::string_view name) { return same_letters(compound.name, name); }

bool answers_to(const Compound& compound, std::string_view name) {
    if (name.empty()) return false;
    if (same_letters(compound.name, name) || compound.cas == name) return true;
    for (std::string_view rest = compound.aliases; !rest.empty();) {
        const std::string_view alias = rest.substr(0, rest.find(';'));
        if (same_letters(alias, name)) return true;
        rest.remove_prefix(std::min(rest.size(), alias.size() + 1));
    }
    return false;
}

const Compound* find_compound(std::string_view name) {
    for (const Compound& compound : builtin_compounds()) {
        if (answers_to(compound, name)) return &compound;
    }
    return nullptr;
}

const PublishedKij* find_kij(KijSet set, std::string_view a, std::string_view b) {
    return find_pair_row(set == KijSet::peng_robinson ? peng_robinson_kij() : soave_kij(), a, b);
}

std::optional<double> find_ploecker_factor(std::string_view a, std::string_view b) {
    const PloeckerPair* pair = find_pair_row(ploecker_pairs(), a, b);
    return pair != nullptr ? std::optional(pair->factor) : std::nullopt;
}

}  // namespace isenthalp::thermo
