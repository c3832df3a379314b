#include "plugin/host/report/datasheet_page.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/host/devices/datasheet.hpp"
#include "plugin/host/report/html.hpp"
#include "plugin/host/report/trim_chart.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/numbers.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/xml.hpp"

namespace isenthalp::host {
namespace {

/// As many as fit across A4.
constexpr std::size_t cases_per_sheet = 5;

struct DeviceForm {
    std::string_view type, title, basis;
    std::string_view left_to_vendor;  ///< the mechanical part of the form, separated by ';'
};

constexpr DeviceForm device_forms[] = {
    {"valve", "Control valve data sheet", "IEC 60534-2-1; noise to IEC 60534-8-3 and -8-4",
     "Design pressure, temperature;Shut-off pressure;Leakage class;Maker and model;Body type, size, class;"
     "Body material;Ends, flow direction;Trim type and materials;Packing, bonnet;Actuator, supply;"
     "Action on failure;Positioner, accessories"},
    {"orifice", "Restriction orifice data sheet", "the real isentrope; in a pipe, ISO 5167-2",
     "Design pressure, temperature;Plate material;Plate thickness;Flange size, class;Drain or vent "
     "hole;Maker"},
    {"relief", "Relief valve data sheet", "API 520 part I; orifices to API 526",
     "Protected equipment;Relief scenario;Maker and model;Inlet size, class;Outlet size, class;Materials"}};

std::string form_field(std::string_view label, std::string_view value) {
    return fmt::format("<div><span>{}</span> {}</div>\n", text::escape_xml(label), text::escape_xml(value));
}

/// Such as "methane 90, ethane 10 mol %", for a mixture that all the cases share.
std::string composition_of(const ish::Package& package, const ish::Material& material) {
    std::vector<std::string> parts;
    for (const auto& [name, fraction] : named_fractions(package, material.get_array(ISH_MOLE_FRACTIONS))) {
        if (fraction == 1) return name;
        if (fraction > 0) parts.push_back(fmt::format("{} {}", name, text::format_number(100 * fraction, 5)));
    }
    return fmt::format("mol %: {}", text::join(parts, "; "));
}

/// One field for each fluid, with the cases that have it unless that is all of them.
std::string fluid_fields(std::span<const CaseView> cases) {
    std::vector<std::pair<std::string, std::vector<std::string>>> fluids;
    for (const CaseView& one : cases) {
        if (one.inlet == nullptr) continue;
        const std::string composition = composition_of(*one.package, *one.inlet);
        auto known = std::ranges::find(fluids, composition, [](const auto& fluid) { return fluid.first; });
        if (known == fluids.end()) known = fluids.insert(known, {composition, {}});
        known->second.push_back(one.name);
    }
    std::string html;
    for (const auto& [composition, names] : fluids) {
        html += form_field(fluids.size() == 1 ? "Fluid" : fmt::format("Fluid of {}", text::join(names, ", ")),
                           composition);
    }
    return html;
}

std::string one_sheet(const SheetHeading& heading, std::span<const CaseView> cases,
                      const text::ShownUnits& units, const std::string& number) {
    const ish::Unit& unit = *cases.front().unit;
    const DeviceForm& form = *std::ranges::find(device_forms, unit.text(), &DeviceForm::type);
    std::string html = fmt::format("<section class=\"sheet\">\n<h2>{} {}</h2>\n", form.title,
                                   html_element("small", fmt::format("{}{}", heading.source, number)));
    html +=
        fmt::format("<div class=\"form\">\n{}{}{}</div>\n<div class=\"form whole\">\n{}{}</div>\n",
                    form_field("Tag", heading.tag), form_field("Service", heading.service),
                    form_field("Date", today()), fluid_fields(cases),
                    form_field("Basis", fmt::format("{}; properties from Isenthalp {}, model {}", form.basis,
                                                    unit.context().release(), heading.model)));
    if (!heading.warnings.empty())
        html += fmt::format("<div class=\"cautions\">{}</div>\n", html_list(heading.warnings));
    html += html_table(case_table(cases, units), cases.size() > 1 || !cases.front().name.empty());
    html += fmt::format("<div class=\"halves\">\n{}<div>{}</div>\n</div>\n",
                        html_table(device_table(cases, units), false),
                        form.type == "valve" ? trim_chart(cases) : "");
    html += "<div class=\"form blanks\">\n";
    for (const std::string& label : text::split(form.left_to_vendor, ';')) html += form_field(label, "");
    return html + "</div>\n</section>\n";
}

}  // namespace

std::string datasheet_html(const SheetHeading& heading, std::span<const CaseView> cases,
                           const text::ShownUnits& units) {
    const std::size_t sheets = (cases.size() + cases_per_sheet - 1) / cases_per_sheet;
    const std::size_t width = (cases.size() + sheets - 1) / sheets;
    SheetHeading later = heading;
    if (!later.warnings.empty()) later.warnings = {"The warnings for all the cases are on sheet 1."};
    std::string html;
    for (std::size_t first = 0; first < cases.size(); first += width) {
        html += one_sheet(first == 0 ? heading : later,
                          cases.subspan(first, std::min(width, cases.size() - first)), units,
                          sheets == 1 ? "" : fmt::format(", sheet {} of {}", first / width + 1, sheets));
    }
    return html;
}

std::string datasheet_page(const Session& session, const Arguments& arguments, const std::string& source,
                           const SolvedCases& cases, const std::vector<std::string>& remarks) {
    SheetHeading heading{arguments.value(option::tag).value_or(""),
                         arguments.value(option::service).value_or(""), source, "", remarks};
    std::vector<CaseView> views;
    std::vector<std::string> models;
    for (const auto& one : cases) {
        views.push_back(one->view());
        const std::string model = one->given().fluid.package.text();
        if (std::ranges::count(models, model) == 0) models.push_back(model);
        if (one->failure())
            heading.warnings.push_back(
                fmt::format("{} is not solved: {}", one->given().name, one->failure()->what()));
    }
    heading.model = text::join(models, ", ");
    for (const std::string& warning : session.warnings()) heading.warnings.push_back(warning);
    return html_page(heading.tag.empty() ? "Data sheet" : fmt::format("{} data sheet", heading.tag),
                     datasheet_html(heading, views, session.units()));
}

std::optional<std::string> datasheet_file(const Arguments& arguments) {
    for (const Option& label : {option::tag, option::service}) {
        if (arguments.has(label) && !arguments.has(option::datasheet))
            throw text::InputError(fmt::format("--{} labels a datasheet, so it needs --report", label.name));
    }
    return arguments.value(option::datasheet);
}

}  // namespace isenthalp::host
