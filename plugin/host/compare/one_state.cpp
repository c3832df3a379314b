#include <fmt/core.h>

#include "plugin/host/compare/comparison.hpp"
#include "plugin/host/states/datum.hpp"
#include "plugin/host/states/specification.hpp"
#include "plugin/host/states/state_columns.hpp"
#include "plugin/text/input_error.hpp"

namespace isenthalp::host {
namespace {

std::vector<PropertyRequest> compared_properties(const Arguments& arguments, const PropertyNames& names,
                                                 const GivenState& state, std::int32_t system) {
    if (const auto list = arguments.value(option::props)) {
        std::vector<PropertyRequest> requests = names.requests(*list);
        if (!state.outlet_pressure) refuse_outlet_requests(requests, "give P_out");
        return requests;
    }
    if (state.outlet_pressure) return names.requests({"T_out", "vf_out"}, system);
    std::vector<PropertyRequest> requests =
        names.requests({"T", "P", "vf", "rho", "h_dep", "cp", "jt"}, system);
    std::erase_if(requests, [&](const PropertyRequest& request) {
        return request.name.property == state.spec.first || request.name.property == state.spec.second;
    });
    return requests;
}

}  // namespace

ChartedTable compare_state(Session& session, const Arguments& arguments, const std::vector<Fluid>& models) {
    for (const Option& unused : {option::rows, option::state, option::decimal}) {
        if (arguments.has(unused))
            throw text::InputError(fmt::format("--{} applies only to a file", unused.name));
    }
    const PropertyNames names(session.context());
    const std::vector<Assignment> assignments = parse_assignments(arguments.words());
    const GivenState state = parse_state(arguments, names, assignments, models.front().molar_mass);
    session.adopt_units(arguments, typed_values(names, assignments));
    const std::vector<PropertyRequest> requests =
        compared_properties(arguments, names, state, session.units().system());
    if (depends_on_datum(requests)) report_datum(models.front().package);
    warn_of_datum(session, models.front().package, models.front().fractions, state.spec);

    CsvWriter csv;
    csv.text("model");
    for (const PropertyRequest& request : requests)
        csv.text(request.title).text(fmt::format("deviation_{}", request.title));
    csv.text("status").text("message").end_row();

    Plot plot{fluid_name(models.front()), {requests.front().title}, {"model, in the table's order"}};
    bool any_solved = false;
    std::vector<double> baseline;
    for (const Fluid& fluid : models) {
        StateBatch batch(fluid.package, state.spec, requests, fluid.fractions);
        batch.add(state.values());
        batch.solve(1);
        any_solved = any_solved || batch.solved(0);
        csv.text(fluid.package.text());
        for (std::size_t i = 0; i < requests.size(); ++i) {
            const double value = batch.value(0, i);
            if (baseline.size() == i) baseline.push_back(value);
            csv.number(value).number(value - baseline[i]);
        }
        batch.write_status(0, csv);
        const auto position = static_cast<double>(plot.series.size() + 1);
        plot.series.push_back({"", {batch.value(0, 0)}, {position}, Series::Style::points, 0});
        if (batch.solved(0)) plot.annotations.push_back({fluid.package.text(), batch.value(0, 0), position});
    }
    return {csv.str(), plot, any_solved ? exit_solved : exit_calculation_failed};
}

}  // namespace isenthalp::host
