/// A state as it is given on the command line: T=60F P=1000psia.
#pragma once

#include <isenthalp/isenthalp.hpp>
#include <string>
#include <vector>

#include "plugin/host/program/arguments.hpp"
#include "plugin/host/program/session.hpp"
#include "plugin/host/states/properties.hpp"
#include "plugin/host/states/state_batch.hpp"

namespace isenthalp::host {

struct Assignment {
    std::string name;
    std::string value;
};

/// NAME=VALUE words. A word without '=' continues the one before, as the unit does in T=60 F.
std::vector<Assignment> parse_assignments(std::span<const std::string> words);
/// For Session::adopt_units: those that name a property, `flow`, `dP`, or a parameter of `unit`.
std::vector<TypedValue> typed_values(const PropertyNames& names, const std::vector<Assignment>& assignments,
                                     const ish::Unit* unit = nullptr);

/// That of --max-phases or --single-phase; 0 for none.
std::int32_t phase_limit(const Arguments& arguments);

/// A specification without its values, with the limits of --single-phase, --max-phases and
/// --retrograde. Throws text::InputError for a pair that does not fix a state.
ish_flash_spec make_spec(const Arguments& arguments, std::int32_t first, std::int32_t second);

struct GivenState {
    ish_flash_spec spec;  ///< with its values
    std::optional<double> outlet_pressure;

    StateValues values() const { return {spec.first_value, spec.second_value, outlet_pressure}; }
};

/// From two properties and perhaps P_out, and nothing else.
GivenState parse_state(const Arguments& arguments, const PropertyNames& names,
                       const std::vector<Assignment>& assignments, double molar_mass);

/// What fixes a state, for help and messages.
inline constexpr std::string_view state_rule =
    "T or P with one of T, P, h, s, v, rho and vf, or u with v or rho";

}  // namespace isenthalp::host
