#include "thermo/models/multiparameter/gerg/mixture.hpp"

#include <cmath>
#include <string_view>

#include "thermo/models/multiparameter/gerg/supercooled_water.hpp"

namespace isenthalp::thermo::gerg {
namespace {

Pair find_pair(std::size_t i, std::size_t j) {
    for (const Pair& pair : pairs()) {
        if (pair.i == i && pair.j == j) return pair;
    }
    return {i, j};
}

}  // namespace

Mixture::Mixture(std::span<const std::size_t> members)
    : size(members.size()), volume(size), temperature(size), terms({}) {
    std::vector<std::span<const Term>> functions;
    for (const std::size_t member : members) {
        if (std::string_view(components()[member].compound) == "water") water = functions.size();
        functions.push_back(components()[member].terms);
    }

    for (std::size_t i = 0; i < size; ++i) {
        for (std::size_t j = 0; j < size; ++j) {
            if (members[i] > members[j]) continue;
            const Component& a = components()[members[i]];
            const Component& b = components()[members[j]];
            const Pair pair = find_pair(members[i], members[j]);
            const double length = (1 / std::cbrt(a.rhoc) + 1 / std::cbrt(b.rhoc)) / 2;
            volume.set_pair(i, j, pair.beta_v, i == j ? 1 / a.rhoc : pair.gamma_v * length * length * length);
            temperature.set_pair(i, j, pair.beta_T, pair.gamma_T * std::sqrt(a.Tc * b.Tc));
            if (pair.departure.empty()) continue;

            const auto same = [&](auto function) { return function.data() == pair.departure.data(); };
            const std::size_t function =
                std::find_if(functions.begin(), functions.end(), same) - functions.begin();
            if (function == functions.size()) functions.push_back(pair.departure);
            departures.push_back({i, j, pair.F, function});
        }
    }
    const std::vector<Term> supercooled = water ? supercooled_terms(functions[*water]) : std::vector<Term>();
    if (water) functions.emplace_back(supercooled);
    terms = TermTable(functions);
}

}  // namespace isenthalp::thermo::gerg
