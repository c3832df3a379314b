// The datums by name, and the guess that a user's enthalpy or entropy was read on another one.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/library/wording.hpp"
#include "thermo/flash/flash.hpp"

namespace isenthalp::library {

struct DatumEntry {
    std::string_view name, description;
};

/// Indexed by thermo::Datum.
std::vector<DatumEntry> datum_entries();
std::string_view name_of(thermo::Datum datum);
/// Throws text::UnknownName.
thermo::Datum datum_named(std::string_view name);

/// Where the package's h and s have which values, in a line.
std::string datum_description(const thermo::Package& package);

/// A warning, if the request gives an h, s or u that makes more sense on another datum than on the package's.
///
/// Tables put the zero in the liquid, far below our ideal gas at 25 C. So a value from a table gives
/// no state here, or a gas that is oddly hot or thin, while it gives an everyday state on its own datum.
/// Water is doubted whenever steam tables have the state, since nearly everybody takes it from them.
std::optional<std::string> doubt_about_datum(const thermo::Package& package,
                                             const thermo::FlashRequest& request,
                                             std::span<const double> fractions, const ContextUnits& units);

}  // namespace isenthalp::library
