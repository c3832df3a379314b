#include "thermo/models/virial/lennard_jones.hpp"

#include <span>

#include "thermo/constants.hpp"
#include "thermo/models/virial/lennard_jones_series.hpp"

namespace isenthalp::thermo {
namespace {

/// Clenshaw's recurrence.
Jet<1> chebyshev_jet(std::span<const double> coefficients, const Jet<1>& x) {
    const Jet<1> twice = 2 * x;
    Jet<1> last;
    Jet<1> before;
    for (std::size_t k = coefficients.size() - 1; k > 0; --k) {
        const Jet<1> next = (coefficients[k] - before) + twice * last;
        before = last;
        last = next;
    }
    return (coefficients[0] - before) + x * last;
}

}  // namespace

ReducedVirials lennard_jones_virials(double T_star) {
    const Jet<1> depth = 1 / Jet<1>::variable(T_star, 0);
    const Jet<1> z = sqrt(depth);
    if (!(z.value <= lennard_jones_highest_z)) return {{unknown}, {unknown}};
    const Jet<1> x = -1 + 2 / lennard_jones_highest_z * z;
    const Jet<1> growth = exp(depth);
    return {sqrt(z) * growth * chebyshev_jet(lennard_jones_b_series, x),
            z * growth * growth * growth * chebyshev_jet(lennard_jones_c_series, x)};
}

}  // namespace isenthalp::thermo
