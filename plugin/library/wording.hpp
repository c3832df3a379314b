// Puts the values in warnings and errors into the units that a context was given.
#pragma once

#include <memory>
#include <string>

#include "plugin/text/shown_units.hpp"
#include "thermo/notice.hpp"
#include "unitops/messages.hpp"

namespace isenthalp::library {

/// Null for a context that was given none, whose messages are in K and bar.
using ContextUnits = std::shared_ptr<const text::ShownUnits>;

/// A notice as a sentence. Only its format is searched for values, never its subject, which a user
/// may have named. A value is "{1} K", "{2:.4g} bar" or a plain number before such a unit. In K or
/// bar it is a difference after "by" or "within" and before "above" or "below", and a pressure is
/// never shown as gauge in a sentence that says "absolute".
std::string notice_text(const thermo::Notice& notice, const ContextUnits& units);

/// While one lives, the units that its thread calculates word their values in `units`.
class UnitWording final : public unitops::Wording {
public:
    /// `units` must outlive it.
    explicit UnitWording(const ContextUnits& units) : units_(units) {}

    /// Those of this thread's innermost UnitWording.
    static const ContextUnits& current_units();

private:
    std::optional<std::string> value(double value, unitops::Quantity quantity, int digits) const override;
    std::optional<std::string> flow(double mass_flow, double molar_mass, double density) const override;

    const ContextUnits& units_;
};

}  // namespace isenthalp::library
