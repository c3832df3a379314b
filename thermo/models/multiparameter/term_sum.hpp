#pragma once

#include "thermo/models/multiparameter/term_table.hpp"
#include "thermo/models/residual.hpp"

namespace isenthalp::thermo {

/// A weighted sum of a table's functions. Weights, tau and delta are set in that order, and each
/// step does all the work that it can, so that the next may be repeated cheaply.
class TermSum {
public:
    explicit TermSum(const TermTable& table);

    /// One weight for each function.
    void set_weights(std::span<const double> weights);
    void set_tau(double tau);

    /// The sum as a function of delta alone.
    [[nodiscard]] Factor<double> along_isotherm(double delta) const;

    /// The sum with all its derivatives.
    ReducedEnergy<double> evaluate(double delta);

    /// Each function, unweighted, where `evaluate` was last called: a, and with `slopes` a_d and a_t.
    void split(bool slopes, std::span<ReducedEnergy<double>> functions) const;

private:
    struct Factors {
        Lanes value, first, second;
    };

    const TermTable& table_;
    std::vector<Lanes> n_;         ///< per temperature block: the weighted coefficients
    std::vector<Factors> g_;       ///< per temperature block
    std::vector<Factors> folded_;  ///< per density block: the sum of n g
    std::vector<Factors> f_;       ///< per density block
};

/// Turns derivatives in tau into derivatives in T.
inline void store_energy(const ReducedEnergy<double>& energy, Residual& out) {
    out.a = energy.a;
    out.a_d = energy.a_d;
    out.a_dd = energy.a_dd;
    out.a_t = -energy.a_t;
    out.a_tt = energy.a_tt + 2 * energy.a_t;
    out.a_dt = -energy.a_dt;
}

/// So low that a_d / delta and a_dd / delta^2 are their limits at zero density, to rounding.
inline constexpr double vanishing_delta = 1e-20;

/// From the energy at `vanishing_delta`.
inline Eos::Virials virials_from(const ReducedEnergy<double>& energy, double rho_reducing) {
    const double rho = vanishing_delta * rho_reducing;
    return {energy.a_d / rho, energy.a_dd / (rho * rho)};
}

}  // namespace isenthalp::thermo
