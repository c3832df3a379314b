#include "plugin/host/report/page.hpp"

#include <fmt/core.h>

#include "plugin/host/flowsheet/results.hpp"
#include "plugin/host/report/pictures.hpp"
#include "plugin/text/numbers.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/xml.hpp"

namespace isenthalp::host {
namespace {

/// Beyond these, pictures are slow to draw and too many to read.
constexpr std::size_t max_diagram_streams = 300, max_charted_valves = 20;

constexpr std::string_view page_style = R"(
body { font: 15px/1.45 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; color: #24292f; background: #fff;
       max-width: 1120px; margin: 2em auto; padding: 0 1.5em; overflow-wrap: anywhere; }
h1 { font-size: 1.7em; margin-bottom: .2em; }
h2 { font-size: 1.2em; margin-top: 1.8em; padding-bottom: .2em; border-bottom: 2px solid #0072b2; }
h2 small, .quiet, td.unit { color: #57606a; font-weight: normal; }
#warnings { background: #fff4e5; border-left: 5px solid #d55e00; padding: .1em 1.2em; margin-top: 1.2em; }
#warnings h2 { border: 0; margin: .6em 0 0; }
#warnings ul { margin: .3em 0 .8em; padding-left: 1.2em; }
table { border-collapse: collapse; font-size: .93em; font-variant-numeric: tabular-nums; margin-bottom: 1.2em; }
th, td { padding: .2em .8em; border-bottom: 1px solid #e1e4e8; text-align: right; }
td { white-space: pre; }
th { background: #f0f4f8; }
th:first-child, td:first-child, td.unit { text-align: left; }
.wide { overflow-x: auto; }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(440px, 100%), 1fr)); gap: 0 2em;
        align-items: start; }
.pair table, .pair svg { width: 100%; }
.pair td:first-child { white-space: normal; }
svg { max-width: 100%; height: auto; }
pre { font-size: .85em; background: #f6f8fa; padding: 1em; overflow-x: auto; }
#sources { font-size: .85em; }
summary { color: #0072b2; cursor: pointer; }
@media print { body { margin: 0; font-size: 11px; } table, svg { break-inside: avoid; } h2 { break-after: avoid; } }
)";

std::string html_element(std::string_view tag, std::string_view content) {
    return fmt::format("<{0}>{1}</{0}>\n", tag, text::escape_xml(content));
}

std::string html_list(const std::vector<std::string>& items) {
    std::string list;
    for (const std::string& item : items) list += html_element("li", item);
    return list.empty() ? list : fmt::format("<ul>\n{}</ul>\n", list);
}

/// The second column of `table` holds units.
std::string html_table(const TextTable& table, bool has_titles) {
    std::string rows;
    for (const std::vector<std::string>& row : table.rows()) {
        const bool titles = row.size() == 1 || (has_titles && rows.empty());
        rows += "<tr>";
        for (std::size_t i = 0; i < table.rows().front().size(); ++i) {
            rows += fmt::format("<{0}{1}>{2}</{0}>", titles ? "th" : "td", i == 1 ? R"( class="unit")" : "",
                                i < row.size() ? text::escape_xml(row[i]) : "");
        }
        rows += "</tr>\n";
    }
    return fmt::format("<div class=\"wide\"><table>\n{}</table></div>\n", rows);
}

/// The parameters of one ish_parameter_mode that have a value.
TextTable datasheet(const Flowsheet& sheet, const Equipment& equipment, std::int32_t mode,
                    std::int32_t system) {
    const ish::Unit& unit = equipment.unit;
    const double molar_mass = sheet.streams[equipment.inlets.front()].material.get(ISH_MOLAR_MASS);
    TextTable table;
    table.add({mode == ISH_PARAMETER_INPUT ? "Inputs" : "Results", "", ""});
    for (std::int32_t i = 0; i < unit.parameter_count(); ++i) {
        const ish_parameter_spec spec = unit.parameter_info(i);
        const std::optional<double> value = unit.get(i);
        if (spec.mode != mode || !value) continue;
        const text::DisplayUnit shown = text::display_unit(spec.quantity, system, true);
        std::string cell = text::format_number(shown.unit.from_si(*value, molar_mass), 5);
        if (spec.type == ISH_PARAMETER_BOOLEAN) cell = *value != 0 ? "yes" : "no";
        if (spec.type == ISH_PARAMETER_OPTION) {
            cell = text::split(unit.parameter_text(i, ISH_TEXT_OPTIONS), ';')
                       .at(static_cast<std::size_t>(*value));
        }
        table.add({fmt::format("{}{}", unit.parameter_text(i, ISH_TEXT_DESCRIPTION),
                               *value == spec.default_value ? " (default)" : ""),
                   std::string(shown.name), cell});
    }
    return table;
}

std::string unit_sections(const Flowsheet& sheet, std::int32_t system) {
    const auto names = [&](const std::vector<std::size_t>& streams) {
        std::vector<std::string> list;
        list.reserve(streams.size());
        for (const std::size_t stream : streams) list.push_back(sheet.streams[stream].name);
        return text::join(list, ", ");
    };
    std::string html;
    std::size_t valves = 0;
    for (const Equipment& equipment : sheet.units) {
        const std::string role = fmt::format("{}: {} \u2192 {}", equipment.unit.text(),
                                             names(equipment.inlets), names(equipment.outlets));
        html += fmt::format("<section class=\"equipment\">\n<h2>{} {}</h2>\n<div class=\"pair\">\n",
                            text::escape_xml(equipment.name), html_element("small", role));
        for (const std::int32_t mode : {ISH_PARAMETER_INPUT, ISH_PARAMETER_RESULT}) {
            const TextTable table = datasheet(sheet, equipment, mode, system);
            if (table.rows().size() > 1) html += html_table(table, true);
        }
        html += "</div>\n";
        if (equipment.unit.text() == "valve") {
            const ValveCharts charts =
                ++valves <= max_charted_valves
                    ? valve_charts(sheet, equipment, system)
                    : ValveCharts{"", "",
                                  fmt::format("Only the first {} valves have charts.", max_charted_valves)};
            html += fmt::format("<div class=\"pair\">\n{}{}</div>\n", charts.on_envelope, charts.on_enthalpy);
            if (!charts.caveat.empty()) html += html_element("p", charts.caveat);
        }
        html += fmt::format("<details><summary>The unit's full report</summary>{}</details>\n</section>\n",
                            html_element("pre", equipment.unit.report(system)));
    }
    return html;
}

std::string page_top(const PageHeading& heading, const ish::Package& package) {
    std::string html = html_element("h1", heading.title);
    if (!heading.description.empty()) html += html_element("p", heading.description);
    const std::string changes = heading.settings.empty() ? ""
                                                         : fmt::format(" Changed from the file: {}.",
                                                                       text::join(heading.settings, "; "));
    html += fmt::format("<p class=\"quiet\">{}</p>\n",
                        text::escape_xml(fmt::format(
                            "Isenthalp {}, model {}.{}{}", package.context().release(), package.text(),
                            changes, heading.warnings.empty() ? " There are no warnings." : "")));
    if (heading.warnings.empty()) return html;
    return html + fmt::format("<section id=\"warnings\">\n<h2>Warnings</h2>\n{}</section>\n",
                              html_list(heading.warnings));
}

}  // namespace

std::string report_page(const PageHeading& heading, const Flowsheet& sheet, const text::ShownUnits& units) {
    const std::int32_t system = units.system();
    std::string body = page_top(heading, sheet.package);
    body += "<h2>Flowsheet</h2>\n";
    body += sheet.streams.size() <= max_diagram_streams
                ? flowsheet_diagram(sheet, system)
                : html_element(
                      "p", fmt::format("There is no diagram of more than {} streams.", max_diagram_streams));
    body += html_list(solver_notes(sheet));
    body += "<h2>Streams</h2>\n";
    for (const TextTable& table : stream_tables(sheet, units)) body += html_table(table, true);
    body += unit_sections(sheet, system);
    body +=
        fmt::format("<h2>Mass and energy balance</h2>\n{}", html_table(balance_table(sheet, units), false));

    std::vector<std::string> sources = text::split(sheet.package.text(ISH_TEXT_SOURCE), '\n');
    std::erase(sources, "");
    sources.emplace_back("Valve sizing: the equations of IEC 60534-2-1");
    body += fmt::format("<h2>Model and sources</h2>\n{}<div id=\"sources\">{}</div>\n",
                        html_element("p", fmt::format("{}: {}", sheet.package.text(),
                                                      sheet.package.text(ISH_TEXT_DESCRIPTION))),
                        html_list(sources));
    return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
{}<style>{}</style>
</head>
<body>
{}</body>
</html>
)",
                       html_element("title", heading.title), page_style, body);
}

}  // namespace isenthalp::host
