#include "unitops/valve/trim.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "unitops/valve/iec60534.hpp"
#include "unitops/valve/parameters.hpp"

namespace isenthalp::unitops::valve {
namespace {

bool is_linear(const Unit& unit) { return unit[characteristic] == static_cast<int>(Characteristic::linear); }

}  // namespace

std::optional<double> full_kv(const Unit& unit) {
    return unit.is_set(rated_cv) ? unit[rated_cv] / cv_per_kv : unit.find(rated_kv);
}

double kv_at_opening(const Unit& unit) {
    const double travel = unit.find(opening).value_or(1);
    if (travel == 0) return 0;
    return *full_kv(unit) * (is_linear(unit) ? travel : std::pow(unit[rangeability], travel - 1));
}

void add_opening(const Unit& unit, double kv, Solution& solution) {
    const double share = kv / *full_kv(unit);
    const bool controllable = share * unit[rangeability] >= 1;
    if (is_linear(unit) || share == 0) {
        solution.set(required_opening, std::min(share, 1.0));
    } else if (controllable) {
        solution.set(required_opening, std::min(1 + std::log(share) / std::log(unit[rangeability]), 1.0));
    }
    if (controllable || share == 0) return;
    solution.warn(Warning::Kind::operation,
                  fmt::format("the valve is too large to control this flow, which needs {:.2g} % of its Kv",
                              100 * share));
}

}  // namespace isenthalp::unitops::valve
