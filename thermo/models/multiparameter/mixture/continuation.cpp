#include "thermo/models/multiparameter/mixture/continuation.hpp"

#include <cmath>

namespace isenthalp::thermo {

std::vector<Term> continued_terms(std::span<const Term> terms, Continuation continuation) {
    const auto [tau, c] = continuation;
    std::vector<Term> continued;
    for (const auto& [n, f, g] : terms) {
        const Factor<double> at = temperature_factor<TemperatureForm::any>(g, tau, std::log(tau));
        continued.push_back({n * (at.value - at.first), f, {.t = 0}});
        continued.push_back({n * at.first / tau, f, {.t = 1}});
    }
    // -2 c delta (sqrt(tau / continuation.tau) - 1)^2, multiplied out.
    continued.push_back(term::power(-2 * c, 1, 0));
    continued.push_back(term::power(4 * c / std::sqrt(tau), 1, 0.5));
    continued.push_back(term::power(-2 * c / tau, 1, 1));
    return continued;
}

}  // namespace isenthalp::thermo
