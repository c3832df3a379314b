// ish_material_set_flow_as.
#include <fmt/core.h>

#include <cmath>

#include "plugin/library/handles.hpp"
#include "plugin/library/unit_handle.hpp"

using namespace isenthalp;
using namespace isenthalp::library;

namespace {

double overall(ish_material* material, std::int32_t property) {
    ish_context scratch;
    double value = 0;
    if (const ish_status status = ish_material_get(&scratch, material, ISH_PHASE_OVERALL, property, ISH_VALUE,
                                                   &value, 1, nullptr)) {
        throw CallError(status, scratch.message);
    }
    return value;
}

/// Oil fields count a liquid in Sm3 of liquid, which is about a thousand times what Sm3 of its gas weigh.
void warn_of_standard_liquid(ish_context& context, ish_material* material, double flow) {
    if (flow == 0 || overall(material, ISH_VAPOR_FRACTION) >= 0.5) return;
    const text::ShownUnits units = context.units ? *context.units : text::ShownUnits(ISH_UNITS_METRIC);
    context.warnings.push_back(
        {ISH_WARN_OTHER,
         fmt::format(
             "the stream is liquid, but a standard volume is read as ideal gas, so the flow is only {}, "
             "or {}; give a liquid's volume in m3/h, gpm or bbl/d",
             units.format(flow * overall(material, ISH_MOLAR_MASS), ISH_QUANTITY_MASS_FLOW),
             units.format(flow * overall(material, ISH_VOLUME), ISH_QUANTITY_VOLUME_FLOW))});
}

}  // namespace

ish_status ish_material_set_flow_as(ish_context* context, ish_material* material, int32_t quantity,
                                    double flow) {
    return guarded(context, [&] {
        required(material, "material");
        if (!(flow >= 0 && std::isfinite(flow)))
            throw CallError(ISH_BAD_ARGUMENT, "the flow must be 0 or more");
        switch (quantity) {
            case ISH_QUANTITY_MOLAR_FLOW: break;
            case ISH_QUANTITY_STANDARD_FLOW: warn_of_standard_liquid(*context, material, flow); break;
            case ISH_QUANTITY_MASS_FLOW: flow /= overall(material, ISH_MOLAR_MASS); break;
            case ISH_QUANTITY_VOLUME_FLOW: flow /= overall(material, ISH_VOLUME); break;
            default:
                throw CallError(ISH_BAD_ARGUMENT,
                                fmt::format("`quantity` is {}, which is no flow", quantity));
        }
        if (!std::isfinite(flow)) throw CallError(ISH_BAD_ARGUMENT, "the flow is too large");
        material->flow = flow;
    });
}
