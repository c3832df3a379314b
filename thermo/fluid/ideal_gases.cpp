#include "thermo/fluid/ideal_gases.hpp"

#include <algorithm>

#include "thermo/numerics/elementary.hpp"

namespace isenthalp::thermo {

IdealGases::IdealGases(std::span<const IdealGas> gases)
    : cp0_(gases.size()), h0_(gases.size()), s0_(gases.size()) {
    const std::size_t n = gases.size();
    Vector idle_theta(n);  // keeps the terms of zero weight finite
    std::fill_n(idle_theta.data(), padded(n), datum_temperature);
    for (std::size_t i = 0; i < n; ++i) {
        const IdealGas& gas = gases[i];
        cp0_[i] = gas.c0 * gas.R;
        for (std::size_t k = 0; k < gas.einstein.size(); ++k) {
            if (k == einstein_.size()) einstein_.push_back({Vector(n), idle_theta});
            einstein_[k].weight[i] = gas.einstein[k].n * gas.R;
            einstein_[k].theta[i] = gas.einstein[k].theta;
        }
        for (const PowerTerm& term : gas.powers) {
            auto same =
                std::find_if(powers_.begin(), powers_.end(), [&](auto& p) { return p.exponent == term.e; });
            if (same == powers_.end()) same = powers_.insert(same, {term.e, Vector(n)});
            same->weight[i] += term.c * gas.R;
        }
    }
    IdealValues at_datum(n);
    evaluate(datum_temperature, true, at_datum);
    for (std::size_t i = 0; i < n; ++i) {
        h0_[i] = gases[i].h_datum - at_datum.h[i];
        s0_[i] = gases[i].s_datum - at_datum.s[i];
    }
}

void IdealGases::evaluate(double T, bool with_entropy, IdealValues& out) const {
    vectorised([&] {
        const std::size_t width = padded(cp0_.size());
        const double per_T = 1 / T;
        const double ln_T = inline_log(T);
        ISH_SIMD
        for (std::size_t i = 0; i < width; ++i) {
            out.cp[i] = cp0_[i];
            out.h[i] = h0_[i] + cp0_[i] * T;
        }
        for (const EinsteinTerms& term : einstein_) {
            ISH_SIMD
            for (std::size_t i = 0; i < width; ++i) {
                const double u = term.theta[i] * per_T;
                const double quanta = 1 / (inline_exp_in_range(held_within(300, u)) - 1);
                out.cp[i] += term.weight[i] * u * u * quanta * (1 + quanta);
                out.h[i] += term.weight[i] * term.theta[i] * quanta;
            }
        }
        for (const PowerTerms& term : powers_) {
            const double power = inline_exp(term.exponent * ln_T);
            const double integral = term.exponent == -1 ? ln_T : power * T / (term.exponent + 1);
            ISH_SIMD
            for (std::size_t i = 0; i < width; ++i) {
                out.cp[i] += term.weight[i] * power;
                out.h[i] += term.weight[i] * integral;
            }
        }
        if (!with_entropy) return;

        ISH_SIMD
        for (std::size_t i = 0; i < width; ++i) out.s[i] = s0_[i] + cp0_[i] * ln_T;
        for (const EinsteinTerms& term : einstein_) {
            ISH_SIMD
            for (std::size_t i = 0; i < width; ++i) {
                const double u = term.theta[i] * per_T;
                const double quanta = 1 / (inline_exp_in_range(held_within(300, u)) - 1);
                out.s[i] += term.weight[i] * (u * quanta + inline_log(1 + quanta));
            }
        }
        for (const PowerTerms& term : powers_) {
            const double integral =
                term.exponent == 0 ? ln_T : inline_exp(term.exponent * ln_T) / term.exponent;
            ISH_SIMD
            for (std::size_t i = 0; i < width; ++i) out.s[i] += term.weight[i] * integral;
        }
    });
}

}  // namespace isenthalp::thermo
