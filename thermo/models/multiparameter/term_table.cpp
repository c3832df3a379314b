#include "thermo/models/multiparameter/term_table.hpp"

#include <algorithm>

namespace isenthalp::thermo {
namespace {

/// A density shape and the temperature shapes that multiply it.
struct TermFamily {
    DensityShape f;
    std::vector<TemperatureShape> members;
};

std::size_t family_of(const std::vector<TermFamily>& families, const Term& term) {
    const auto same = [&](const TermFamily& family) { return family.f == term.f; };
    return std::find_if(families.begin(), families.end(), same) - families.begin();
}

std::size_t member_of(const TermFamily& family, const Term& term) {
    return std::find(family.members.begin(), family.members.end(), term.g) - family.members.begin();
}

/// Largest first, so that the families of a block are of like size and few lanes stay empty.
std::vector<TermFamily> term_families(std::span<const std::span<const Term>> functions) {
    std::vector<TermFamily> families;
    for (const auto terms : functions) {
        for (const Term& term : terms) {
            const std::size_t index = family_of(families, term);
            if (index == families.size()) families.push_back({term.f, {}});
            TermFamily& family = families[index];
            if (member_of(family, term) == family.members.size()) family.members.push_back(term.g);
        }
    }
    std::stable_sort(families.begin(), families.end(),
                     [](auto& a, auto& b) { return a.members.size() > b.members.size(); });
    return families;
}

void append_block(TermTable& table, std::span<const TermFamily> families) {
    const std::size_t begin = table.temperature_blocks.size();
    TermTable::DensityBlock& block = table.density_blocks.emplace_back();
    block.end = begin + families.front().members.size();
    table.temperature_blocks.resize(block.end, TermTable::TemperatureBlock{});
    for (std::size_t k = 0; k < families.size(); ++k) {
        const DensityShape& f = families[k].f;
        block.d[k] = f.d;
        block.c[k] = f.c;
        block.l[k] = f.l;
        block.eta[k] = f.eta;
        block.epsilon[k] = f.epsilon;
        block.beta[k] = f.beta;
        block.gamma[k] = f.gamma;
        std::size_t next = begin;
        for (const TemperatureShape& g : families[k].members) {
            TermTable::TemperatureBlock& layer = table.temperature_blocks[next++];
            layer.t[k] = g.t;
            layer.beta[k] = g.beta;
            layer.gamma[k] = g.gamma;
            layer.b[k] = g.b;
            layer.h[k] = g.h;
            layer.m[k] = g.m;
            layer.form = std::max(layer.form, form_of(g));
        }
    }
}

/// A function's coefficients in every temperature block.
std::vector<Lanes> spread_terms(std::span<const Term> terms, const std::vector<TermFamily>& families,
                                const TermTable& table) {
    std::vector<Lanes> n(table.temperature_blocks.size());
    for (const Term& term : terms) {
        const std::size_t family = family_of(families, term);
        const std::size_t begin = family < lanes ? 0 : table.density_blocks[family / lanes - 1].end;
        n[begin + member_of(families[family], term)][family % lanes] += term.n;
    }
    return n;
}

}  // namespace

TermTable::TermTable(std::span<const std::span<const Term>> functions) : function_count(functions.size()) {
    const std::vector<TermFamily> families = term_families(functions);
    for (std::size_t first = 0; first < families.size(); first += lanes) {
        append_block(*this, std::span(families).subspan(first, std::min(lanes, families.size() - first)));
    }
    std::vector<std::vector<Lanes>> n;
    for (const auto terms : functions) n.push_back(spread_terms(terms, families, *this));
    for (std::size_t layer = 0; layer < temperature_blocks.size(); ++layer) {
        for (std::size_t function = 0; function < function_count; ++function) {
            if (n[function][layer] == Lanes{}) continue;
            coefficients.push_back(n[function][layer]);
            owners.push_back(function);
        }
        temperature_blocks[layer].end = coefficients.size();
    }
}

}  // namespace isenthalp::thermo
