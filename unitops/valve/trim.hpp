/// A valve's Kv against its opening.
#pragma once

#include <optional>

#include "unitops/unit.hpp"

namespace isenthalp::unitops::valve {

/// When fully open; nothing if neither Kv nor Cv is given.
std::optional<double> full_kv(const Unit& unit);
/// At the given opening, of a valve that has a Kv or a Cv.
double kv_at_opening(const Unit& unit);

/// Adds the opening at which that valve has `kv`, or a warning if it cannot close so far.
void add_opening(const Unit& unit, double kv, Solution& solution);

}  // namespace isenthalp::unitops::valve
