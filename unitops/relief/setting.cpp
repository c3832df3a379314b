#include "unitops/relief/setting.hpp"

#include <fmt/core.h>

#include <cmath>

#include "unitops/relief/parameters.hpp"

namespace isenthalp::unitops::relief {
namespace {

/// The inlet is the relieving state, so either of these gives the other.
struct Setting {
    double gauge_pressure;
    double overpressure;
};

Setting setting_of(const Unit& unit, double relieving_pressure, Solution& solution) {
    const double relieving = relieving_pressure - atmosphere;
    if (!unit.is_set(set_pressure)) return {relieving / (1 + unit[overpressure]), unit[overpressure]};

    const double gauge = unit[set_pressure] - atmosphere;
    if (gauge <= 0) throw Error(Error::Kind::bad_input, "setPressure must be above the atmosphere's");
    const Setting setting{gauge, relieving / gauge - 1};
    constexpr double rounding = 0.005;
    if (setting.overpressure < -rounding) {
        solution.warn(Warning::Kind::operation,
                      fmt::format("the inlet's {} is below the set pressure of {}, so the valve is shut",
                                  pressure_text(relieving_pressure), pressure_text(unit[set_pressure])));
    } else if (unit.is_set(overpressure) && std::abs(setting.overpressure - unit[overpressure]) > rounding) {
        solution.warn(
            Warning::Kind::operation,
            fmt::format("the inlet's {} is an overpressure of {:.3g} %, not the {:.3g} % that is given",
                        pressure_text(relieving_pressure), 100 * setting.overpressure,
                        100 * unit[overpressure]));
    }
    return setting;
}

}  // namespace

double back_pressure_factor(const Unit& unit, const Upstream& upstream, Solution& solution) {
    const Setting setting = setting_of(unit, upstream.pressure, solution);
    if (setting.gauge_pressure <= 0) return unit.find(given_kb).value_or(1);  // it relieves into a vacuum
    solution.note("Set pressure", Measure{setting.gauge_pressure + atmosphere, Quantity::pressure});
    solution.note("Overpressure, %", Measure{100 * setting.overpressure});

    const double ratio = (unit[back_pressure] - atmosphere) / setting.gauge_pressure;
    const auto kind = static_cast<Design>(unit[design]);
    if (kind == Design::conventional && ratio > std::max(setting.overpressure, 0.0)) {
        solution.warn(
            Warning::Kind::operation,
            fmt::format("the back pressure is {:.0f} % of the set pressure. If the flow builds it up, a "
                        "conventional valve bears only its overpressure of {:.0f} %: consider "
                        "design=balancedBellows or pilotOperated",
                        100 * ratio, 100 * setting.overpressure));
    }
    if (unit.is_set(given_kb) || kind != Design::bellows) return unit.find(given_kb).value_or(1);
    if (ratio > highest_back_pressure_ratio) {
        throw Error(
            Error::Kind::no_solution,
            fmt::format("the back pressure is {:.0f} % of the set pressure, and API 520's chart for a "
                        "balanced-bellows valve ends at 50 %: give the maker's Kb",
                        100 * ratio));
    }
    return upstream.is_liquid() ? bellows_liquid_factor(ratio)
                                : bellows_gas_factor(ratio, setting.overpressure);
}

}  // namespace isenthalp::unitops::relief
