// The enthalpy, entropy and heat capacity of all the ideal gases of a package at once.
#pragma once

#include <span>
#include <vector>

#include "thermo/compounds/ideal_gas.hpp"
#include "thermo/numerics/vector.hpp"

namespace isenthalp::thermo {

/// Cp, h and s of each compound as an ideal gas, at one temperature and the datum pressure.
struct IdealValues {
    explicit IdealValues(std::size_t compounds) : cp(compounds), h(compounds), s(compounds) {}

    Vector cp, h, s;
};

/// The ideal gases of a package, laid out so that vector instructions run across the compounds.
class IdealGases {
public:
    explicit IdealGases(std::span<const IdealGas> gases);

    /// Entropy costs a logarithm a term, so `out.s` is left alone unless it is asked for.
    void evaluate(double T, bool with_entropy, IdealValues& out) const;

private:
    /// One Einstein term of every compound; `weight` is n R, and 0 for a compound with fewer terms.
    struct EinsteinTerms {
        Vector weight, theta;
    };
    /// One power of T in Cp, with its coefficient for every compound.
    struct PowerTerms {
        double exponent;
        Vector weight;
    };

    Vector cp0_, h0_, s0_;
    std::vector<EinsteinTerms> einstein_;
    std::vector<PowerTerms> powers_;
};

}  // namespace isenthalp::thermo
