#include "plugin/host/devices/device_names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "plugin/host/csv/heading.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::host {
namespace {

std::string device_key(std::string_view name) {
    static constexpr std::pair<std::string_view, std::string_view> synonyms[] = {
        {"pout", "outletpressure"},
        {"pressureout", "outletpressure"},
        {"backpressure", "outletpressure"},
        {"dp", "pressuredrop"},
        {"tout", "outlettemperature"},
        {"temperatureout", "outlettemperature"},
        {"kvs", "kv"},
        {"ratedkv", "kv"},
        {"ratedcv", "cv"},
        {"valvesize", "valvediameter"},
        {"travel", "opening"},
        {"mdmt", "minimumtemperature"}};
    std::string key = usual_spelling(name);
    // usual_spelling turns "inlet diameter" into "diameter_in", as it would a property.
    if (key == "diameter_in") return "inletdiameter";
    if (key == "diameter_out") return "outletdiameter";
    std::erase_if(key, [](char c) { return c == '_' || c == '-'; });
    for (const auto& [synonym, usual] : synonyms) {
        if (key == synonym) return std::string(usual);
    }
    return key;
}

std::optional<std::int32_t> position_in(const std::map<std::string, std::int32_t>& names,
                                        std::string_view name) {
    const auto found = names.find(device_key(name));
    return found == names.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

DeviceNames::DeviceNames(const ish::Unit& unit) : known_{"flow", "dP", "P_out", "T", "P"} {
    for (std::int32_t i = 0; i < unit.parameter_count(); ++i) {
        const std::string name = unit.parameter_text(i);
        const bool is_input = unit.parameter_info(i).mode == ISH_PARAMETER_INPUT;
        (is_input ? inputs_ : results_).emplace(device_key(name), i);
        if (is_input) known_.push_back(name);
    }
}

std::optional<std::int32_t> DeviceNames::find_input(std::string_view name) const {
    return position_in(inputs_, name);
}

std::optional<std::int32_t> DeviceNames::find_result(std::string_view name) const {
    return position_in(results_, name);
}

std::int32_t DeviceNames::require_input(std::string_view name) const {
    if (const std::optional<std::int32_t> found = find_input(name)) return *found;
    if (find_result(name)) throw text::InputError(fmt::format("{} is a result, and cannot be set", name));
    throw text::UnknownName(text::unknown_name_message("name", name, known_));
}

bool DeviceNames::is_flow(std::string_view name) {
    static constexpr std::string_view names[] = {"flow",           "flowrate",   "massflow",
                                                 "massflowrate",   "molarflow",  "volumeflow",
                                                 "volumetricflow", "actualflow", "q"};
    return std::ranges::count(names, device_key(name)) > 0;
}

}  // namespace isenthalp::host
