#include "unitops/messages.hpp"

#include <fmt/core.h>

namespace isenthalp::unitops {

std::string temperature_text(double temperature) {
    return fmt::format("{:.2f} K ({:.2f} C)", temperature, temperature - 273.15);
}

std::string pressure_text(double pressure) { return fmt::format("{:.6g} bar", pressure / 1e5); }

std::string mass_flow_text(double mass_flow) {
    return fmt::format("{:.6g} kg/s ({:.6g} kg/h)", mass_flow, mass_flow * 3600);
}

}  // namespace isenthalp::unitops
