#include "plugin/host/states/datum.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/host/program/terminal.hpp"

namespace isenthalp::host {

bool depends_on_datum(const std::vector<PropertyRequest>& requests) {
    return std::ranges::any_of(requests, [](const PropertyRequest& request) {
        const std::int32_t property = request.name.property;
        return property == ISH_ENTHALPY || property == ISH_ENTROPY || property == ISH_INTERNAL_ENERGY ||
               property == ISH_GIBBS_ENERGY || property == ISH_HELMHOLTZ_ENERGY;
    });
}

std::string datum_text(const ish::Package& package) {
    return fmt::format("{} ({})", package.text(ISH_TEXT_DATUM), package.text(ISH_TEXT_DATUM_DESCRIPTION));
}

std::string datum_line(const ish::Package& package) {
    return fmt::format("Datum: {}\n", datum_text(package));
}

void report_datum(const ish::Package& package) { report("datum", datum_text(package)); }

bool warn_of_datum(Session& session, const ish::Package& package, std::span<const double> fractions,
                   const ish_flash_spec& spec) {
    const ish::Context context = session.quiet_context();
    // What the check refuses, the flash refuses too, and says why.
    context.api().datum_check(context.handle(), package.handle(), &spec, fractions.data(),
                              static_cast<std::int32_t>(fractions.size()));
    const std::vector<ish::Warning> doubts = context.warnings();
    for (const ish::Warning& doubt : doubts) session.warn(with_option_names(doubt.text), doubt.kind);
    return !doubts.empty();
}

bool warn_of_datum(Session& session, const Fluid& fluid, ish_flash_spec spec, const StateValues& values) {
    spec.first_value = values.first;
    spec.second_value = values.second;
    return warn_of_datum(session, fluid.package, fluid.fractions, spec);
}

}  // namespace isenthalp::host
