// ish_unit_heading.
#include <fmt/core.h>

#include "plugin/library/unit_handle.hpp"
#include "plugin/text/datasheet_names.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/suggest.hpp"

using namespace isenthalp;
using namespace isenthalp::library;

namespace {

std::string formal_heading(const unitops::UnitType& type, const text::Heading& heading) {
    static constexpr std::pair<std::string_view, std::string_view> inlet_names[] = {
        {"t", "T"}, {"temp", "T"}, {"temperature", "T"}, {"p", "P"},     {"pressure", "P"}, {"h", "h"},
        {"s", "s"}, {"v", "v"},    {"u", "u"},           {"rho", "rho"}, {"vf", "vf"}};
    const std::string key = text::datasheet_key(heading.name);
    for (const auto& [written, name] : inlet_names) {
        if (key == written || key == fmt::format("{}in", written))
            return text::join_heading(name, heading.unit);
    }
    std::vector<std::string> known{"flow", "P_out", "dP"};
    for (const unitops::Parameter* parameter : type.parameters) {
        if (parameter->is_result) continue;
        if (text::datasheet_key(parameter->name) == key)
            return text::join_heading(parameter->name, text::significant_unit(heading, parameter->name));
        known.emplace_back(parameter->name);
    }
    if (text::names_a_flow(heading)) return text::join_heading("flow", heading.unit);
    if (text::names_a_label(heading)) return "";
    for (const unitops::Parameter* parameter : type.parameters) {
        if (text::datasheet_key(parameter->name) == key)
            throw CallError(ISH_BAD_ARGUMENT,
                            fmt::format("{} is a result, and cannot be set", parameter->name));
    }
    throw text::UnknownName(text::unknown_name_message("input", heading.name, known));
}

}  // namespace

ish_status ish_unit_heading(ish_context* context, const ish_unit* unit, const char* heading, char* buffer,
                            size_t capacity, size_t* length) {
    return guarded(context, [&] {
        const text::Heading written = text::split_heading(required_text(heading, "heading"));
        write_text(formal_heading(required(unit, "unit").type(), written), buffer, capacity, length);
    });
}
