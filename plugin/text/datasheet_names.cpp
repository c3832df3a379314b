#include "plugin/text/datasheet_names.hpp"

#include <algorithm>
#include <utility>

#include "plugin/text/strings.hpp"

namespace isenthalp::text {

std::string datasheet_key(std::string_view name) {
    static constexpr std::pair<std::string_view, std::string_view> synonyms[] = {
        {"pout", "outletpressure"},
        {"pressureout", "outletpressure"},
        {"backpressure", "outletpressure"},
        {"dp", "pressuredrop"},
        {"tout", "outlettemperature"},
        {"temperatureout", "outlettemperature"},
        {"diameterin", "inletdiameter"},
        {"diameterout", "outletdiameter"},
        {"velocityout", "outletvelocity"},
        {"kvs", "kv"},
        {"ratedkv", "kv"},
        {"ratedcv", "cv"},
        {"valvesize", "valvediameter"},
        {"travel", "opening"},
        {"trim", "characteristic"},
        {"trimcharacteristic", "characteristic"},
        {"valvecharacteristic", "characteristic"},
        {"orifice", "letter"},
        {"orificeletter", "letter"},
        {"pset", "setpressure"},
        {"mdmt", "minimumtemperature"}};
    std::string key = usual_spelling(name);
    std::erase_if(key, [](char c) { return c == '_' || c == '-'; });
    for (const auto& [synonym, usual] : synonyms) {
        if (key == synonym) return std::string(usual);
    }
    return key;
}

bool names_a_flow(const Heading& heading) {
    const std::string key = datasheet_key(heading.name);
    if (key == "capacity") return false;
    return key == "q" || key.ends_with("flow") || key.ends_with("flowrate") || is_unit_of_flow(heading.unit);
}

bool names_a_label(const Heading& heading) {
    static constexpr std::string_view labels[] = {"",        "case",        "name",   "tag",
                                                  "service", "description", "note",   "notes",
                                                  "comment", "comments",    "remark", "remarks"};
    return std::ranges::count(labels, datasheet_key(heading.name)) > 0;
}

std::string_view significant_unit(const Heading& heading, std::string_view parameter) {
    static constexpr std::pair<std::string_view, std::string_view> customary[] = {
        {"kv", "m3/h"},  {"kv", "m\u00b3/h"}, {"cv", "gpm"},     {"cv", "usgpm"},
        {"noise", "db"}, {"noise", "dba"},    {"noise", "db(a)"}};
    const std::string name = to_lower(parameter), unit = to_lower(heading.unit);
    const bool is_customary = std::ranges::any_of(
        customary, [&](const auto& one) { return name.ends_with(one.first) && unit == one.second; });
    return is_customary ? std::string_view() : heading.unit;
}

}  // namespace isenthalp::text
