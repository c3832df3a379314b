// A unit's saved state: <unit version="1" type="valve" outletPressure="200000 Pa"/>.
#include <fmt/core.h>

#include "plugin/library/unit_handle.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/suggest.hpp"
#include "plugin/text/xml.hpp"

namespace isenthalp::library {
namespace {

void load_input(const unitops::Parameter& parameter, const std::string& written, unitops::Unit& unit) {
    const double value =
        parameter.options.empty()
            ? text::parse_quantity(written, quantity_of(parameter.quantity))
            : static_cast<double>(text::find_name("choice", written, option_names(parameter)));
    try {
        unit.set(parameter, value);
    } catch (const unitops::Error& error) {
        throw text::InputError(error.what());
    }
}

}  // namespace

std::string save_unit(const unitops::Unit& unit) {
    std::string document = fmt::format(R"(<unit version="1" type="{}")", unit.type().name);
    for (const unitops::Parameter* parameter : unit.type().parameters) {
        if (!unit.is_set(*parameter)) continue;
        const double value = unit[*parameter];
        document += fmt::format(R"( {}="{}")", parameter->name,
                                parameter->options.empty()
                                    ? text::format_exact_quantity(value, quantity_of(parameter->quantity))
                                    : option_names(*parameter)[static_cast<std::size_t>(value)]);
    }
    return document + "/>\n";
}

std::unique_ptr<ish_unit> load_unit(std::string_view document) {
    const text::XmlDocument xml(document);
    const text::XmlElement element = xml.root({"unit"});
    if (element.required("version") != "1") {
        throw CallError(ISH_UNSUPPORTED,
                        fmt::format("{}: this release reads version 1 only", element.place()));
    }
    const std::string type = element.required("type");
    auto unit = text::located(element.place("type"),
                              [&] { return std::make_unique<ish_unit>(find_unit_type(type)); });

    std::vector<std::string> attributes = names_of_all(unit->type().parameters);
    attributes.insert(attributes.end(), {"version", "type"});
    element.allow_attributes(attributes);
    element.allow_children({});
    for (const unitops::Parameter* parameter : unit->type().parameters) {
        if (const std::optional<std::string> written = element.attribute(parameter->name)) {
            text::located(element.place(parameter->name), [&] { load_input(*parameter, *written, *unit); });
        }
    }
    return unit;
}

}  // namespace isenthalp::library
