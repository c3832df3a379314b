/// The names that a valve's datasheet gives to its flow and its inputs.
#pragma once

#include <string>
#include <string_view>

#include "plugin/text/heading.hpp"

namespace isenthalp::text {

/// What all the names of one parameter have in common. Letter case, spaces and underscores do not count,
/// and P_out, P2, "Outlet pressure" and outletPressure have one key.
std::string datasheet_key(std::string_view name);

/// Whether it names the flow through a device: flow, Q, "Gas flow rate", or anything with a unit of flow.
bool names_a_flow(const Heading& heading);

/// Whether it names a column that labels the cases, or comments on them.
bool names_a_label(const Heading& heading);

/// Kv, Cv and noise are plain numbers to the library, but a heading may name their customary unit.
/// Gives the heading's unit, or nothing if it is that one.
std::string_view significant_unit(const Heading& heading, std::string_view parameter);

}  // namespace isenthalp::text
