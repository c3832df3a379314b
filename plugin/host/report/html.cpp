#include "plugin/host/report/html.hpp"

#include <fmt/chrono.h>
#include <fmt/core.h>

#include <algorithm>
#include <ctime>

#include "plugin/text/xml.hpp"

namespace isenthalp::host {
namespace {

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

.sheet { max-width: 760px; font-size: 13px; line-height: 1.25; }
.sheet h2 { margin: 1.8em 0 .3em; }
.sheet table { width: 100%; margin-bottom: .4em; font-size: 1em; }
.sheet th, .sheet td { padding: .06em .5em; white-space: normal; }
.sheet > .wide tr > :nth-child(n + 3) { text-align: center; }
.sheet td.unit { white-space: nowrap; }
.sheet p { color: #57606a; }
.form { display: grid; grid-template-columns: 1fr 2fr 1fr; gap: 0 1em; }
.form div { border-bottom: 1px solid #c9d1d9; padding: .15em 0; }
.form span { color: #57606a; margin-right: .4em; }
.form.whole { grid-template-columns: 1fr; margin-bottom: .4em; }
.form.blanks { grid-template-columns: 1fr 1fr 1fr; }
.form.blanks div { padding-top: .3em; }
.cautions ul { border-left: 4px solid #d55e00; background: #fff4e5; margin: 0 0 .4em; padding: .2em .6em .2em 1.6em; }
.halves { display: grid; grid-template-columns: 11fr 9fr; gap: 0 1.5em; align-items: start; }

@page { margin: 12mm 14mm; }
@media print {
  body { margin: 0; padding: 0; max-width: none; font-size: 11px; print-color-adjust: exact; }
  .wide { overflow: visible; }
  table, svg, li, .halves, .form { break-inside: avoid; }
  h2 { break-after: avoid; }
  details { display: none; }
  .pair { grid-template-columns: 1fr 1fr; break-inside: avoid; }
  .sheet { max-width: none; font-size: 9px; line-height: 1.18; break-before: page; }
  .sheet:first-child { break-before: auto; }
  .sheet h2 { margin-top: 0; }
  .cautions ul { columns: 2; column-gap: 2.5em; }
  .sheet table { break-inside: auto; }
  .sheet tr { break-inside: avoid; }
}
)";

}  // namespace

std::string html_element(std::string_view tag, std::string_view content) {
    return fmt::format("<{0}>{1}</{0}>\n", tag, text::escape_xml(content));
}

std::string html_list(const std::vector<std::string>& items) {
    std::string list;
    for (const std::string& item : items) list += html_element("li", item);
    return list.empty() ? list : fmt::format("<ul>\n{}</ul>\n", list);
}

std::string html_table(const TextTable& table, bool has_titles) {
    std::size_t width = 0;
    for (const std::vector<std::string>& row : table.rows()) width = std::max(width, row.size());
    std::string rows;
    for (const std::vector<std::string>& row : table.rows()) {
        const bool titles = row.size() == 1 || (has_titles && rows.empty());
        rows += "<tr>";
        for (std::size_t i = 0; i < width; ++i) {
            rows += fmt::format("<{0}{1}>{2}</{0}>", titles ? "th" : "td", i == 1 ? R"( class="unit")" : "",
                                i < row.size() ? text::escape_xml(row[i]) : "");
        }
        rows += "</tr>\n";
    }
    return fmt::format("<div class=\"wide\"><table>\n{}</table></div>\n", rows);
}

std::string html_page(std::string_view title, std::string_view body) {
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
                       html_element("title", title), page_style, body);
}

std::string today() { return fmt::format("{:%Y-%m-%d}", fmt::localtime(std::time(nullptr))); }

}  // namespace isenthalp::host
