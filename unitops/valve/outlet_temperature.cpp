#include "unitops/valve/outlet_temperature.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "unitops/search.hpp"
#include "unitops/valve/kinetic_energy.hpp"
#include "unitops/valve/parameters.hpp"

namespace isenthalp::unitops::valve {
namespace {

/// The search steps down by this factor, to this share of the inlet's pressure at most.
constexpr double pressure_step = 0.85, deepest_let_down = 1e-6;
/// Where the fluid's states end, as at water's triple point, it closes in with steps down to this.
constexpr double finest_step = 0.9999;

/// Follows the states of one enthalpy down from the inlet's pressure until one has `temperature`.
double first_pressure_at(Fluid& fluid, double enthalpy, double temperature) {
    const auto excess = [&](double pressure) {
        return fluid.flash_enthalpy(pressure, enthalpy).temperature - temperature;
    };
    const double start = fluid.inlet().pressure;
    Point high{start, excess(start)};
    constexpr double same = 1e-7;  // K
    if (std::abs(high.value) < same) return start;
    double least = high.value, most = high.value;
    for (double step = pressure_step; high.x > deepest_let_down * start && step < finest_step;) {
        Point low{high.x * step, 0};
        try {
            low.value = excess(low.x);
        } catch (const Error& error) {
            if (!error.is_about_the_state()) throw;
            step = std::sqrt(step);
            continue;
        }
        if ((low.value > 0) != (high.value > 0)) return find_root(excess, low, high, 40);
        least = std::min(least, low.value);
        most = std::max(most, low.value);
        high = low;
    }
    throw Error(
        Error::Kind::no_solution,
        fmt::format("no outlet pressure gives {}: throttled as far as {}, the fluid stays between {} and {}",
                    temperature_text(temperature), pressure_text(high.x),
                    temperature_text(temperature + least), temperature_text(temperature + most)));
}

}  // namespace

/// With pipes, the outlet's enthalpy depends on its pressure through the velocity. Let the pressure
/// found for one gain of kinetic energy give the next gain, and mix in the step before (Wegstein).
double pressure_for_temperature(const Unit& unit) {
    constexpr int most_rounds = 50;
    constexpr double settled = 1e-7;  // J/mol
    Fluid fluid(unit.stream(inlet));
    Point last{0, 0};
    double gain = 0;
    for (int round = 0; round < most_rounds; ++round) {
        const double pressure =
            first_pressure_at(fluid, fluid.inlet().enthalpy - gain, unit[outlet_temperature]);
        Solution trial;
        const std::optional<Motion> motion = find_motion(unit, pressure, trial);
        const Point now{gain, (motion ? motion->kinetic_gain : 0) - gain};
        if (std::abs(now.value) < settled * std::max(1.0, std::abs(gain))) return pressure;
        gain += round == 0 ? now.value : now.value * (now.x - last.x) / (last.value - now.value);
        last = now;
    }
    throw Error(Error::Kind::not_converged, "no outlet pressure was found for the outlet temperature");
}

}  // namespace isenthalp::unitops::valve
