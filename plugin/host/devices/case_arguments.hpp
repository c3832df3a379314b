/// A device's cases, read from NAME=VALUE words.
#pragma once

#include "plugin/host/devices/cases.hpp"
#include "plugin/host/devices/device_names.hpp"
#include "plugin/host/states/specification.hpp"

namespace isenthalp::host {

/// Which quantity each assignment gives, for Session::adopt_units.
std::vector<TypedValue> device_typed_values(const PropertyNames& properties, const ish::Unit& unit,
                                            const std::vector<Assignment>& assignments);

/// Reads `flow` or an input of `unit` into `into`, and sets the input. Throws text::InputError.
void read_device_assignment(const Assignment& assignment, ish::Unit& unit, DeviceSettings& into);

/// The cases of a command line, whose values may be lists. The session adopts its units.
std::vector<DeviceCase> read_cases(Session& session, const Arguments& arguments, const std::string& type);

}  // namespace isenthalp::host
