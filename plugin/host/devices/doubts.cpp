#include "plugin/host/devices/doubts.hpp"

#include <fmt/core.h>

#include "plugin/text/datasheet_names.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {

bool is_liquid(const Session& session, const Fluid& fluid, const ish_flash_spec& state) {
    try {
        ish::Material material(session.quiet_context(), fluid.package);
        material.flash(state, fluid.fractions);
        return material.get(ISH_VAPOR_FRACTION) == 0;
    } catch (const ish::Error&) {
        return false;
    }
}

bool is_liquid_steam(const Session& session, std::string_view called, const Fluid& fluid,
                     const ish_flash_spec& state) {
    const bool by_temperature_and_pressure =
        (state.first == ISH_TEMPERATURE && state.second == ISH_PRESSURE) ||
        (state.first == ISH_PRESSURE && state.second == ISH_TEMPERATURE);
    return by_temperature_and_pressure && text::equal_ignoring_case(text::trim(called), "steam") &&
           is_liquid(session, fluid, state);
}

void doubt_set_pressure(Session& session, std::string_view name, std::string_view typed) {
    if (text::datasheet_key(name) != "setpressure") return;
    const std::string_view unit = text::unit_part(typed);
    for (const std::string_view unmarked : {"psi", "bar", "kPa", "MPa", "kg/cm2", "kgf/cm2"}) {
        if (!text::equal_ignoring_case(unit, unmarked)) continue;
        session.warn(fmt::format(
            "the set pressure in {0} is read as absolute; for the gauge pressure on a nameplate, write {0}g",
            unmarked));
    }
}

}  // namespace isenthalp::host
