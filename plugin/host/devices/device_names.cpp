#include "plugin/host/devices/device_names.hpp"

#include <fmt/core.h>

#include "plugin/text/datasheet_names.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::host {
namespace {

std::optional<std::int32_t> position_in(const std::map<std::string, std::int32_t>& names,
                                        std::string_view name) {
    const auto found = names.find(text::datasheet_key(name));
    return found == names.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

DeviceNames::DeviceNames(const ish::Unit& unit) : known_{"flow", "dP", "P_out", "T", "P"} {
    for (std::int32_t i = 0; i < unit.parameter_count(); ++i) {
        const std::string name = unit.parameter_text(i);
        const bool is_input = unit.parameter_info(i).mode == ISH_PARAMETER_INPUT;
        (is_input ? inputs_ : results_).emplace(text::datasheet_key(name), i);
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

}  // namespace isenthalp::host
