/// The Kv by the standard alone and by equilibrium alone, beside the recommended one.
#pragma once

#include "unitops/valve/duty.hpp"
#include "unitops/valve/service.hpp"

namespace isenthalp::unitops::valve {

/// Adds `standardKv` and `equilibriumKv`. Where they disagree with the duty's Kv, a warning says why,
/// and which to use for what.
void add_second_opinions(const Body& body, const Services& services, const Duty& duty, Solution& solution);

}  // namespace isenthalp::unitops::valve
