/// The content of a device's datasheet, with its cases side by side, for a terminal or a page.
///
/// The lines follow the process part of ISA's form S20.50 for control valves. A line that no case has
/// a value for is left out, so that the same list serves an orifice and a relief valve.
#pragma once

#include <span>

#include "plugin/host/devices/cases.hpp"
#include "plugin/host/output/text_table.hpp"

namespace isenthalp::host {

/// In both tables a row is a label, a unit and its values, or else a title alone.

/// The conditions, the fluid and the results. The first row names the cases.
TextTable case_table(std::span<const CaseView> cases, const text::ShownUnits& units);

/// The inputs that describe the device itself, with one value unless the cases differ.
TextTable device_table(std::span<const CaseView> cases, const text::ShownUnits& units);

/// From 0 to 1, if the case is that of a valve with a given Kv.
std::optional<double> case_opening(const CaseView& one);

/// A parameter's value for people, in `sheet_unit`: a rounded number, or plain words. Empty if it has none.
std::string parameter_cell(const ish::Unit& unit, std::int32_t parameter, const text::ShownUnits& units,
                           double molar_mass);
/// The unit in which a sheet shows an ish_quantity.
text::DisplayUnit sheet_unit(const text::ShownUnits& units, std::int32_t quantity);

}  // namespace isenthalp::host
