#include <array>

#include "plugin/host/csv/heading.hpp"
#include "plugin/host/curves/curve_table.hpp"
#include "plugin/text/quantities.hpp"

namespace isenthalp::host {
namespace {

/// Indexed by ish_point_kind.
constexpr std::array<std::string_view, ISH_POINT_BOYLE + 1> point_kinds{"dew",
                                                                        "bubble",
                                                                        "saturation",
                                                                        "inversion",
                                                                        "critical",
                                                                        "cricondenbar",
                                                                        "cricondentherm",
                                                                        "max_inversion_pressure",
                                                                        "max_inversion_temperature",
                                                                        "boyle"};

class TraceTable {
public:
    TraceTable(const Fluid& fluid, std::int32_t system)
        : fluid_(fluid),
          temperature_(text::display_unit(ISH_QUANTITY_TEMPERATURE, system)),
          pressure_(text::display_unit(ISH_QUANTITY_PRESSURE, system)),
          density_(text::display_unit(ISH_QUANTITY_MOLAR_DENSITY, system)) {
        csv_.text("model")
            .text("kind")
            .text(join_heading("T", temperature_.name))
            .text(join_heading("P", pressure_.name));
        // Molar in every system: the molar mass of an incipient phase is not the fluid's.
        csv_.text(join_heading("rho", density_.name))
            .text(join_heading("rho_incipient", density_.name))
            .text("stable")
            .end_row();
    }

    void add(std::int32_t curve, const std::string& model) {
        for (const ish_point& point : fluid_.package.trace(curve, fluid_.fractions)) {
            const std::string_view kind =
                point.kind < std::ssize(point_kinds) ? point_kinds[point.kind] : "other";
            const double temperature = temperature_.unit.from_si(point.temperature),
                         pressure = pressure_.unit.from_si(point.pressure);
            csv_.text(model).text(kind).number(temperature).number(pressure);
            csv_.number(density_.unit.from_si(point.density))
                .number(density_.unit.from_si(point.incipient_density));
            csv_.number(point.stable).end_row();
        }
    }

    CurveTable finish() const { return {csv_.str()}; }

private:
    const Fluid& fluid_;
    text::DisplayUnit temperature_, pressure_, density_;
    CsvWriter csv_;
};

}  // namespace

CurveTable phase_envelope(const Fluid& fluid, std::int32_t system) {
    TraceTable table(fluid, system);
    table.add(ISH_CURVE_ENVELOPE, fluid.package.text());
    return table.finish();
}

CurveTable inversion_curves(const Fluid& fluid, std::int32_t system) {
    TraceTable table(fluid, system);
    table.add(ISH_CURVE_INVERSION, fluid.package.text());
    table.add(ISH_CURVE_MILLER_INVERSION, "miller");
    return table.finish();
}

}  // namespace isenthalp::host
