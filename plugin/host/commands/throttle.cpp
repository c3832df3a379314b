#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <set>

#include "plugin/host/commands/commands.hpp"
#include "plugin/host/devices/parameters.hpp"
#include "plugin/host/output/json_output.hpp"
#include "plugin/host/program/files.hpp"
#include "plugin/host/program/session.hpp"
#include "plugin/host/states/fluid.hpp"
#include "plugin/host/states/limited_stream.hpp"
#include "plugin/host/states/specification.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::host {
namespace {

struct Feed {
    std::vector<Assignment> state;
    double flow = 0;
};

/// Gives the valve its parameters, and returns what describes its inlet.
Feed configure_valve(ish::Unit& valve, const PropertyNames& names, const std::vector<Assignment>& assignments,
                     double molar_mass) {
    std::vector<std::string> known;
    known.reserve(valve.parameter_count());
    for (std::int32_t i = 0; i < valve.parameter_count(); ++i) known.push_back(valve.parameter_text(i));
    known.insert(known.end(), {"flow", "dP", "P_out", "T", "P"});

    Feed feed;
    std::set<std::string> given;
    for (const Assignment& assignment : assignments) {
        const std::optional<PropertyName> property = names.find(assignment.name);
        if (property && property->fixes_state()) {
            feed.state.push_back(assignment);
            continue;
        }
        std::string name = property && property->is_outlet_pressure()
                               ? "outletPressure"
                               : known[text::find_name("name", assignment.name, known)];
        if (name == "dP") name = "pressureDrop";
        if (!given.insert(name).second)
            throw text::InputError(fmt::format("{} is given twice", assignment.name));
        text::located(assignment.name, [&] {
            if (name == "flow") {
                feed.flow = text::parse_quantity(assignment.value, ISH_QUANTITY_MOLAR_FLOW, molar_mass);
            } else {
                set_parameter(valve, valve.find_parameter(name), assignment.value, molar_mass);
            }
        });
    }
    if (given.empty())
        throw text::InputError("give the outlet pressure or the drop, such as P_out=2bar or dP=5bar");
    return feed;
}

ExitStatus run_throttle(Session& session, const Arguments& arguments) {
    const Fluid fluid = FluidOptions(arguments).fluid(session.context());
    const PropertyNames names(session.context());
    const std::vector<Assignment> assignments = parse_assignments(arguments.words());
    ish::Unit valve = ish::Unit::create(session.context(), "valve");
    session.adopt_units(arguments, typed_values(names, assignments, &valve));
    const Feed feed = configure_valve(valve, names, assignments, fluid.molar_mass);
    const ish_flash_spec spec = parse_state(arguments, names, feed.state, fluid.molar_mass).spec;
    warn_of_steam_datum(session, arguments, spec);

    ish::Material inlet(fluid.package), outlet(fluid.package);
    inlet.set_flow(feed.flow);
    session.set_subject("inlet");
    inlet.flash(spec, fluid.fractions);
    session.set_subject("");
    LimitedStream upstream(inlet, spec.max_phases), downstream(outlet, spec.max_phases);
    upstream.connect(valve, valve.find_port("inlet"));
    downstream.connect(valve, valve.find_port("outlet"));
    valve.calculate();

    if (arguments.has(option::json)) {
        Json document{{"model", fluid.package.text()}};
        document["streams"]["inlet"] = stream_json(fluid.package, inlet);
        document["streams"]["outlet"] = stream_json(fluid.package, outlet);
        document["units"]["valve"] = unit_json(valve);
        document["warnings"] = session.warnings();
        print_json(document);
    } else {
        print(fmt::format("{}\n{}", model_line(fluid.package), valve.report(session.units().system())));
    }
    return exit_solved;
}

}  // namespace

Command throttle_command() {
    return {
        .name = "throttle",
        .summary = "let a fluid down through a valve",
        .usage =
            {"--fluid FLUID NAME=VALUE NAME=VALUE P_out=PRESSURE|dP=DROP [flow=FLOW] [PARAMETER=VALUE]..."},
        .details =
            "Two properties fix the inlet, as for 'flash'. 'list unit-types' shows the valve's parameters.",
        .options = {option::fluid, option::package, option::model, option::single_phase, option::max_phases,
                    option::retrograde, option::units, option::json},
        .examples =
            {"isenthalp throttle --fluid ethylene T=60F P=1000psia P_out=200psia",
             "isenthalp throttle --fluid 'methane=0.9,ethane=0.1' T=15C P=70barg dP=50bar flow=20000Nm3/h"},
        .run = run_throttle};
}

}  // namespace isenthalp::host
