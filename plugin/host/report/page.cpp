#include "plugin/host/report/page.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/host/devices/datasheet.hpp"
#include "plugin/host/devices/device_names.hpp"
#include "plugin/host/flowsheet/results.hpp"
#include "plugin/host/report/datasheet_page.hpp"
#include "plugin/host/report/html.hpp"
#include "plugin/host/report/pictures.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/xml.hpp"

namespace isenthalp::host {
namespace {

/// Beyond these, pictures are slow to draw and too many to read.
constexpr std::size_t max_diagram_streams = 300, max_charted_valves = 20;

/// The inputs or the results of a unit that is no throttling device. What a hold found is a result.
TextTable parameter_table(const Flowsheet& sheet, const Equipment& equipment, bool of_results) {
    const ish::Unit& unit = equipment.unit;
    const double molar_mass = sheet.streams[equipment.inlets.front()].material.get(ISH_MOLAR_MASS);
    TextTable table;
    table.add({of_results ? "Results" : "Inputs", "", ""});
    for (std::int32_t i = 0; i < unit.parameter_count(); ++i) {
        const ish_parameter_spec spec = unit.parameter_info(i);
        const Hold* hold = sheet.hold_on(equipment, i);
        const bool is_result = spec.mode == ISH_PARAMETER_RESULT || hold != nullptr;
        if (is_result != of_results || !unit.get(i)) continue;
        std::string label = unit.parameter_text(i, ISH_TEXT_DESCRIPTION);
        if (hold != nullptr) label += fmt::format(" (found by {})", hold->name);
        if (!is_result && !unit.is_set(i)) label += " (default)";
        table.add({label, std::string(sheet_unit(sheet.shown, spec.quantity).name),
                   parameter_cell(unit, i, sheet.shown, molar_mass)});
    }
    return table;
}

std::string stream_names(const Flowsheet& sheet, const std::vector<std::size_t>& streams) {
    std::vector<std::string> names;
    names.reserve(streams.size());
    for (const std::size_t stream : streams) names.push_back(sheet.streams[stream].name);
    return text::join(names, ", ");
}

std::string service_of(const Flowsheet& sheet, const Equipment& equipment) {
    return fmt::format("{} \u2192 {}", stream_names(sheet, equipment.inlets),
                       stream_names(sheet, equipment.outlets));
}

bool is_device(const Equipment& equipment) {
    return std::ranges::count(device_types, equipment.unit.text()) > 0;
}

std::string folded_report(const Flowsheet& sheet, const Equipment& equipment) {
    return fmt::format("<details><summary>The unit's report as text</summary>{}</details>\n",
                       html_element("pre", equipment.unit.report(sheet.shown.system())));
}

std::string plain_unit_section(const Flowsheet& sheet, const Equipment& equipment) {
    std::string tables;
    for (const bool of_results : {false, true}) {
        const TextTable table = parameter_table(sheet, equipment, of_results);
        if (table.rows().size() > 1) tables += html_table(table, true);
    }
    return fmt::format(
        "<section class=\"equipment\">\n<h2>{} {}</h2>\n<div class=\"pair\">\n{}</div>\n{}</section>\n",
        text::escape_xml(equipment.name),
        html_element("small", fmt::format("{}: {}", equipment.unit.text(), service_of(sheet, equipment))),
        tables, folded_report(sheet, equipment));
}

/// A device's datasheet stands alone, so it repeats the warnings of the device and its two streams.
std::string device_sheet(const PageHeading& heading, const Flowsheet& sheet, const Equipment& equipment) {
    const Stream &inlet = sheet.streams[equipment.inlets.front()],
                 &outlet = sheet.streams[equipment.outlets.front()];
    WarningList warnings;
    for (const ish::Warning& warning : equipment.warnings) warnings.add(warning.kind, "", warning.text);
    for (const Stream* stream : {&inlet, &outlet}) {
        for (const ish::Warning& warning : stream->warnings)
            warnings.add(warning.kind, stream->name, warning.text);
    }
    CaseView view{.name = "",
                  .fluid = "",
                  .typed_flow = inlet.given && !inlet.producer ? inlet.given->typed_flow : "",
                  .package = &sheet.package,
                  .unit = &equipment.unit,
                  .inlet = &inlet.material,
                  .outlet = &outlet.material};
    for (std::int32_t i = 0; i < equipment.unit.parameter_count(); ++i) {
        if (sheet.hold_on(equipment, i) != nullptr) view.found_inputs.push_back(i);
    }
    // A hold may have moved the flow from what the file gives.
    for (const Hold& hold : sheet.holds) {
        if (hold.input.kind == Reading::Kind::flow && &sheet.streams[hold.input.owner] == &inlet)
            view.typed_flow.clear();
    }
    return datasheet_html(
        {equipment.name, service_of(sheet, equipment), heading.file, sheet.package.text(), warnings.lines()},
        std::span(&view, 1), sheet.shown);
}

std::string device_sections(const PageHeading& heading, const Flowsheet& sheet) {
    std::string html;
    std::size_t devices = 0;
    for (const Equipment& equipment : sheet.units) {
        if (!is_device(equipment)) continue;
        const ValveCharts charts =
            ++devices <= max_charted_valves
                ? valve_charts(sheet, equipment)
                : ValveCharts{"", "",
                              fmt::format("Only the first {} devices have charts.", max_charted_valves)};
        html += device_sheet(heading, sheet, equipment);
        html += fmt::format(
            "<section class=\"equipment\">\n<h2>{} {}</h2>\n<div "
            "class=\"pair\">\n{}{}</div>\n{}{}</section>\n",
            text::escape_xml(equipment.name), html_element("small", "the path from inlet to outlet"),
            charts.on_envelope, charts.on_enthalpy,
            charts.caveat.empty() ? "" : html_element("p", charts.caveat), folded_report(sheet, equipment));
    }
    return html;
}

std::string page_top(const PageHeading& heading, const ish::Package& package) {
    std::string html = html_element("h1", heading.title);
    if (!heading.description.empty()) html += html_element("p", heading.description);
    const std::string changes = heading.settings.empty() ? ""
                                                         : fmt::format(" Changed from the file: {}.",
                                                                       text::join(heading.settings, "; "));
    html += fmt::format(
        "<p class=\"quiet\">{}</p>\n",
        text::escape_xml(fmt::format("{}, run on {} by Isenthalp {} with model {}.{}{}",
                                     heading.file == "-" ? "Standard input" : heading.file, today(),
                                     package.context().release(), package.text(), changes,
                                     heading.warnings.empty() ? " There are no warnings." : "")));
    if (heading.warnings.empty()) return html;
    return html + fmt::format("<section id=\"warnings\">\n<h2>Warnings</h2>\n{}</section>\n",
                              html_list(heading.warnings));
}

}  // namespace

std::string report_page(const PageHeading& heading, const Flowsheet& sheet) {
    const text::ShownUnits& units = sheet.shown;
    std::string body = page_top(heading, sheet.package);
    body += "<h2>Flowsheet</h2>\n";
    body += sheet.streams.size() <= max_diagram_streams
                ? flowsheet_diagram(sheet)
                : html_element(
                      "p", fmt::format("There is no diagram of more than {} streams.", max_diagram_streams));
    body += html_list(solver_notes(sheet));
    body += "<h2>Streams</h2>\n";
    for (const TextTable& table : stream_tables(sheet, units, TableStyle::page))
        body += html_table(table, true);
    for (const Equipment& equipment : sheet.units) {
        if (!is_device(equipment)) body += plain_unit_section(sheet, equipment);
    }
    body +=
        fmt::format("<h2>Mass and energy balance</h2>\n{}", html_table(balance_table(sheet, units), false));

    body += device_sections(heading, sheet);

    std::vector<std::string> sources = text::split(sheet.package.text(ISH_TEXT_SOURCE), '\n');
    std::erase(sources, "");
    body += fmt::format("<h2>Model and sources</h2>\n{}<div id=\"sources\">{}</div>\n",
                        html_element("p", fmt::format("{}: {}", sheet.package.text(),
                                                      sheet.package.text(ISH_TEXT_DESCRIPTION))),
                        html_list(sources));
    return html_page(heading.title, body);
}

}  // namespace isenthalp::host
