/// The outlet pressure that an outlet temperature stands for, as at an expansion valve.
#pragma once

#include "unitops/unit.hpp"

namespace isenthalp::unitops::valve {

/// The highest pressure at which the outlet has `outletTemperature`. Throws Error, with the range of
/// temperatures that throttling reaches, if there is none.
double pressure_for_temperature(const Unit& unit);

}  // namespace isenthalp::unitops::valve
