// ish_curve_trace.
#include <fmt/core.h>

#include "plugin/library/handles.hpp"
#include "thermo/curves/envelope.hpp"
#include "thermo/curves/inversion.hpp"

namespace isenthalp::library {
namespace {

using PointKind = thermo::CurvePoint::Kind;
static_assert(static_cast<int>(PointKind::dew) == ISH_POINT_DEW &&
                  static_cast<int>(PointKind::boyle) == ISH_POINT_BOYLE,
              "the kinds are listed in the same order");
static_assert(thermo::max_curve_points <= ISH_MAX_CURVE_POINTS);

thermo::Curve trace_curve(thermo::Workspace& work, std::int32_t curve, thermo::Warnings& warnings) {
    thermo::Curve points;
    switch (curve) {
        case ISH_CURVE_ENVELOPE: check(thermo::trace_envelope(work, points, warnings)); return points;
        case ISH_CURVE_INVERSION: check(thermo::trace_inversion(work, points, warnings)); return points;
        case ISH_CURVE_MILLER_INVERSION: return thermo::miller_inversion(work.fluid.package(), work.z);
        default: throw CallError(ISH_BAD_ARGUMENT, fmt::format("{} is not an ish_curve", curve));
    }
}

}  // namespace
}  // namespace isenthalp::library

ish_status ish_curve_trace(ish_context* context, const ish_package* package, int32_t curve,
                           const double* fractions, int32_t compound_count, ish_point* points,
                           size_t capacity, size_t* count) {
    using namespace isenthalp;
    return library::guarded(context, [&] {
        const auto& owner = library::required(package, "package").thermo;
        context->notice_owner = owner;
        thermo::Workspace work(*owner);
        library::check(thermo::set_feed(work, library::fractions_for(*owner, fractions, compound_count)));
        std::vector<ish_point> traced;
        for (const thermo::CurvePoint& point : library::trace_curve(work, curve, context->notices)) {
            traced.push_back({point.T, point.P, point.rho, point.incipient_rho,
                              static_cast<std::int32_t>(point.kind), point.stable ? 1 : 0, point.branch, 0});
        }
        library::write_array<ish_point>(traced, points, capacity, count);
    });
}
