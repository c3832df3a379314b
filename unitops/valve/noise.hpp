/// The valve's noise: its parameters and its fluid put through the equations of unitops/noise.
#pragma once

#include "unitops/fluid.hpp"
#include "unitops/valve/duty.hpp"

namespace isenthalp::unitops::valve {

/// Adds the level if the outlet pipe's bore and wall are given, or a warning that says why there is none.
void add_noise(const Unit& unit, const Duty& duty, const Fluid& at_outlet, Solution& solution);

}  // namespace isenthalp::unitops::valve
