/// Inputs of a device that are valid, but were probably meant otherwise.
#pragma once

#include <string_view>

#include "plugin/host/program/session.hpp"
#include "plugin/host/states/fluid.hpp"

namespace isenthalp::host {

/// Whether the state has no vapour. False if it cannot be found: solving the case reports that.
bool is_liquid(const Session& session, const Fluid& fluid, const ish_flash_spec& state);

/// Whether a fluid that the user `called` steam is liquid at the temperature that they gave.
bool is_liquid_steam(const Session& session, std::string_view called, const Fluid& fluid,
                     const ish_flash_spec& state);
inline constexpr std::string_view liquid_steam_warning =
    "this steam is below its boiling point, so it is taken as liquid water; for saturated steam, give vf=1 "
    "in place of the temperature";

/// A set pressure is gauge by custom. Warns if `name` is one, and the unit in `typed` does not say which it
/// is.
void doubt_set_pressure(Session& session, std::string_view name, std::string_view typed);

}  // namespace isenthalp::host
