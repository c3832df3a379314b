#include "plugin/host/table/result_columns.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/host/devices/parameters.hpp"
#include "plugin/text/datasheet_names.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::host {
namespace {

constexpr std::size_t max_result_columns = 1000;

/// A name that could be either means the property.
std::optional<std::int32_t> find_device_result(const PropertyNames& properties, const ish::Unit& unit,
                                               std::string_view name) {
    return properties.find(name) ? std::nullopt : DeviceNames(unit).find_result(name);
}

ResultRequest result_request(const ish::Unit& unit, std::int32_t parameter, const Heading& heading) {
    const std::string_view written = text::significant_unit(heading, unit.parameter_text(parameter));
    std::int32_t quantity = unit.parameter_info(parameter).quantity;
    const bool is_molar_flow = quantity == ISH_QUANTITY_MOLAR_FLOW;
    if (is_molar_flow) quantity = text::flow_quantity(written);
    return {parameter, is_molar_flow, quantity,
            text::located(heading.text, [&] { return text::parse_unit(written, quantity); }),
            text::split(unit.parameter_text(parameter, ISH_TEXT_OPTIONS), ';')};
}

/// A misspelt name may have been meant for one of the device's results.
PropertyRequest property_request(const PropertyNames& names, const ish::Unit& unit, const Heading& heading) {
    try {
        return names.request(heading.text);
    } catch (const text::UnknownName&) {
        if (const auto meant = DeviceNames(unit).find_result("required" + heading.name)) {
            throw text::UnknownName(
                fmt::format("{} is an input; the result is {}", heading.name, unit.parameter_text(*meant)));
        }
        std::vector<std::string> results;
        for (std::int32_t i = 0; i < unit.parameter_count(); ++i) {
            if (unit.parameter_info(i).mode == ISH_PARAMETER_RESULT)
                results.push_back(unit.parameter_text(i));
        }
        if (text::nearest_name(heading.name, results).empty()) throw;
        throw text::UnknownName(text::unknown_name_message("result", heading.name, results));
    }
}

std::vector<std::string> usual_state_titles(const PropertyNames& names, const StateColumns& state,
                                            bool has_outlet) {
    std::vector<std::string> usual{"T", "P", "phases", "vf", "rho", "h", "s"}, titles;
    if (has_outlet) usual.insert(usual.end(), {"T_out", "phases_out", "vf_out"});
    for (const PropertyRequest& request : names.requests(usual, state.system())) {
        const std::int32_t property = request.name.property;
        if (request.name.outlet || (property != state.spec().first && property != state.spec().second))
            titles.push_back(request.title);
    }
    return titles;
}

/// The answers to the questions that the table's inputs can ask.
std::vector<std::string> usual_device_titles(const DeviceColumns& device, const text::ShownUnits& units) {
    std::vector<std::string> titles;
    if (!device.gives("outletPressure"))
        titles.push_back(join_heading("P_out", units.unit(ISH_QUANTITY_PRESSURE).name));
    const auto add = [&](const std::string& name) {
        const std::optional<std::int32_t> parameter = parameter_position(device.unit(), name);
        if (!parameter) return;
        const std::int32_t quantity = device.unit().parameter_info(*parameter).quantity;
        titles.push_back(join_heading(
            name, units.unit(quantity == ISH_QUANTITY_MOLAR_FLOW ? ISH_QUANTITY_MASS_FLOW : quantity).name));
    };
    add("coldestTemperature");
    for (const char* name :
         {"massFlow", "requiredKv", "requiredCv", "requiredBore", "requiredArea", "requiredLetter"}) {
        if (device.gives_flow()) add(name);
    }
    add("choked");
    const auto gives = [&](std::string_view input) { return device.gives(input); };
    if (std::ranges::any_of(size_inputs, gives)) {
        if (device.gives_flow()) add("requiredOpening");
        add("capacity");
    }
    if (gives("wallThickness")) add("noise");
    return titles;
}

}  // namespace

std::optional<std::string> table_device(const Session& session, const Arguments& arguments,
                                        const PropertyNames& names, bool is_implied) {
    const std::vector<std::string> types(std::begin(device_types), std::end(device_types));
    if (const auto named = arguments.value(option::device))
        return types[text::located("--device", [&] { return text::find_name("device", *named, types); })];

    const std::vector<std::string> titles = split_request_list(arguments.value(option::props).value_or(""));
    std::optional<std::string> best = is_implied ? std::optional(types.front()) : std::nullopt;
    std::ptrdiff_t most = 0;
    for (const std::string& type : types) {
        const ish::Unit unit = ish::Unit::create(session.context(), type);
        const std::ptrdiff_t count = std::ranges::count_if(titles, [&](const std::string& title) {
            return find_device_result(names, unit, split_heading(title).name).has_value();
        });
        if (count > most) best = type;
        most = std::max(most, count);
    }
    return best;
}

ResultColumns table_columns(const Session& session, const Arguments& arguments, const PropertyNames& names,
                            const StateColumns& state, const DeviceColumns* device) {
    const std::optional<std::string> list = arguments.value(option::props);
    std::vector<std::string> titles =
        list ? split_request_list(*list)
             : usual_state_titles(names, state, state.throttles() || device != nullptr);
    if (!list && device != nullptr) {
        for (const std::string& title : usual_device_titles(*device, session.units()))
            titles.push_back(title);
    }

    const ish::Unit valve = ish::Unit::create(session.context(), "valve");
    const ish::Unit& unit = device == nullptr ? valve : device->unit();
    ResultColumns made;
    text::located("--props", [&] {
        if (titles.empty() || titles.size() > max_result_columns)
            throw text::InputError(fmt::format("expected from 1 to {} properties", max_result_columns));
        for (const std::string& title : titles) {
            const Heading heading = split_heading(title);
            if (const std::optional<std::int32_t> result = find_device_result(names, unit, heading.name)) {
                made.columns.push_back({heading.text, true, made.results.size()});
                made.results.push_back(result_request(unit, *result, heading));
            } else {
                made.columns.push_back({heading.text, false, made.properties.size()});
                made.properties.push_back(property_request(names, unit, heading));
            }
        }
    });
    if (device == nullptr && !state.throttles())
        refuse_outlet_requests(made.properties, "the table needs a column P_out or dP");
    return made;
}

}  // namespace isenthalp::host
