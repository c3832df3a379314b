#include "plugin/host/program/session.hpp"

#include <fmt/core.h>

#include <utility>

#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {

Session::Session(const ish::Api& api) : context_(api) {
    context_.on_warning([this](const ish::Warning& warning) { warn(warning.text); });
}

void Session::warn(const std::string& warning) {
    std::string whole = subject_.empty() ? warning : fmt::format("{}: {}", subject_, warning);
    if (given_.insert(whole).second) warnings_.push_back(std::move(whole));
}

std::int32_t display_system(const Arguments& arguments, const std::vector<std::string>& typed) {
    if (const auto name = arguments.value(option::units)) return text::parse_unit_system(*name);
    static constexpr std::pair<std::string_view, std::int32_t> endings[] = {
        {"f", ISH_UNITS_FIELD},     {"psi", ISH_UNITS_FIELD},   {"psia", ISH_UNITS_FIELD},
        {"psig", ISH_UNITS_FIELD},  {"c", ISH_UNITS_METRIC},    {"bar", ISH_UNITS_METRIC},
        {"bara", ISH_UNITS_METRIC}, {"barg", ISH_UNITS_METRIC}, {"atm", ISH_UNITS_METRIC},
        {"r", ISH_UNITS_FIELD},     {"k", ISH_UNITS_SI},        {"pa", ISH_UNITS_SI}};
    for (const std::string& quantity : typed) {
        const std::string lower = text::to_lower(text::trim(quantity));
        if (lower.find('/') != std::string::npos) continue;
        for (const auto& [ending, system] : endings) {
            if (lower.ends_with(ending)) return system;
        }
    }
    return ISH_UNITS_SI;
}

}  // namespace isenthalp::host
