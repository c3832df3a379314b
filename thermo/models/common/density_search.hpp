// The density at a given pressure, on an isotherm that may have any number of loops.
//
// Only two branches are physical: the vapour's, which rises from zero density, and the liquid's,
// which falls from high density. Each is followed from its own end, and given up where it turns.
#pragma once

#include <cmath>
#include <optional>

#include "thermo/models/eos.hpp"
#include "thermo/numerics/function_ref.hpp"

namespace isenthalp::thermo {

/// One density on an isotherm, with the first three members of a Residual.
struct IsothermPoint {
    double rho, a, a_d, a_dd;

    [[nodiscard]] double pressure() const { return rho * (1 + a_d); }  ///< over R T
    [[nodiscard]] double slope() const { return 1 + 2 * a_d + a_dd; }
    [[nodiscard]] double gibbs() const { return a + a_d + std::log(rho); }  ///< over R T, plus a constant
};

struct DensityLimits {
    double critical;  ///< about the critical density; it scales the steps
    double liquid;    ///< a density on the liquid's branch, or 0 for a model of the gas alone
};

/// The density at which `isotherm` reaches `target` = P / (R T). See Eos::at_pressure for the rest.
std::optional<double> search_density(FunctionRef<IsothermPoint(double)> isotherm, DensityLimits limits,
                                     double target, Root root, double nearby);

}  // namespace isenthalp::thermo
