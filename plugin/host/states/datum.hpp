/// An enthalpy or an entropy means nothing without its zero. These say which zero is in use.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "plugin/host/program/session.hpp"
#include "plugin/host/states/fluid.hpp"
#include "plugin/host/states/state_batch.hpp"

namespace isenthalp::host {

/// Whether any of these is an h, s, u, g or a.
bool depends_on_datum(const std::vector<PropertyRequest>& requests);

/// "iir (where h and s have which values)".
std::string datum_text(const ish::Package& package);
/// "Datum: " and that, as a line.
std::string datum_line(const ish::Package& package);
/// For a command that prints CSV: names the datum on standard error.
void report_datum(const ish::Package& package);

/// Warns, and returns true, if the user's state was probably meant on another datum.
bool warn_of_datum(Session& session, const ish::Package& package, std::span<const double> fractions,
                   const ish_flash_spec& spec);
/// Likewise, for a specification whose values come apart from it.
bool warn_of_datum(Session& session, const Fluid& fluid, ish_flash_spec spec, const StateValues& values);

}  // namespace isenthalp::host
