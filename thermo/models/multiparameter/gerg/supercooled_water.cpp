#include "thermo/models/multiparameter/gerg/supercooled_water.hpp"

#include <cmath>

namespace isenthalp::thermo::gerg {

std::vector<Term> supercooled_terms(std::span<const Term> water) {
    std::vector<Term> terms;
    for (const auto& [n, f, g] : water) {
        const double value = n * std::pow(supercooled_tau, g.t);
        terms.push_back({value * (1 - g.t), f, {0}});
        terms.push_back({value * g.t / supercooled_tau, f, {1}});
    }
    // -2 c delta (sqrt(tau / supercooled_tau) - 1)^2, where c is the liquid's residual cv / (R delta).
    constexpr double c = 2.39;
    terms.push_back(term::power(-2 * c, 1, 0));
    terms.push_back(term::power(4 * c / std::sqrt(supercooled_tau), 1, 0.5));
    terms.push_back(term::power(-2 * c / supercooled_tau, 1, 1));
    return terms;
}

}  // namespace isenthalp::thermo::gerg
