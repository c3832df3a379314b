/// The parameters of a valve, an orifice or a relief valve, as people name them.
#pragma once

#include <cstdint>
#include <isenthalp/isenthalp.hpp>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace isenthalp::host {

/// The unit types that throttle one stream.
inline constexpr std::string_view device_types[] = {"valve", "orifice", "relief"};
/// The inputs that fix a device's outlet, as opposed to those that describe the device.
inline constexpr std::string_view outlet_inputs[] = {"outletPressure", "pressureDrop", "outletTemperature"};
/// The inputs that say how large a device is.
inline constexpr std::string_view size_inputs[] = {"Kv", "Cv", "bore", "area", "letter"};

/// Names match in any letter case, with or without spaces and underscores. P_out, P2, dP and T_out
/// stand for the inputs that fix the outlet.
class DeviceNames {
public:
    explicit DeviceNames(const ish::Unit& unit);

    std::optional<std::int32_t> find_input(std::string_view name) const;
    std::optional<std::int32_t> find_result(std::string_view name) const;
    /// Throws text::InputError, which suggests the nearest name.
    std::int32_t require_input(std::string_view name) const;

private:
    std::map<std::string, std::int32_t> inputs_, results_;
    std::vector<std::string> known_;
};

}  // namespace isenthalp::host
