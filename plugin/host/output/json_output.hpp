/// The parts of --json, in molar SI.
#pragma once

#include <isenthalp/isenthalp.hpp>
#include <nlohmann/json_fwd.hpp>

namespace isenthalp::host {

using Json = nlohmann::ordered_json;

/// How every document starts: with the model and the datum.
Json package_json(const ish::Package& package);

/// Properties by their names, "flow", "x" by compound, and "phase" with the same for each phase.
/// A property that is not defined there is left out.
Json stream_json(const ish::Package& package, const ish::Material& material);

/// Every parameter that has a value: options by their names, and booleans as true or false.
Json unit_json(const ish::Unit& unit);

/// Indented, with a final line break.
void print_json(const Json& document);

}  // namespace isenthalp::host
