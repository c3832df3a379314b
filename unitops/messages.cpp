#include "unitops/messages.hpp"

#include <fmt/core.h>

#include <utility>

namespace isenthalp::unitops {
namespace {

thread_local const Wording* innermost_wording = nullptr;

std::optional<std::string> worded(double value, Quantity quantity, int digits) {
    return innermost_wording == nullptr ? std::nullopt : innermost_wording->value(value, quantity, digits);
}

}  // namespace

Wording::Wording() : outer_(std::exchange(innermost_wording, this)) {}
Wording::~Wording() { innermost_wording = outer_; }
const Wording* Wording::current() { return innermost_wording; }

std::string temperature_text(double temperature) {
    if (auto text = worded(temperature, Quantity::temperature, 5)) return *std::move(text);
    return fmt::format("{:.2f} K ({:.2f} C)", temperature, temperature - 273.15);
}

std::string temperature_difference_text(double difference) {
    if (auto text = worded(difference, Quantity::temperature_difference, 3)) return *std::move(text);
    return fmt::format("{:.3g} K", difference);
}

std::string pressure_text(double pressure) {
    if (auto text = worded(pressure, Quantity::pressure, 6)) return *std::move(text);
    return fmt::format("{:.6g} bar", pressure / 1e5);
}

std::string pressure_drop_text(double drop) {
    if (auto text = worded(drop, Quantity::pressure_difference, 6)) return *std::move(text);
    return fmt::format("{:.6g} bar", drop / 1e5);
}

std::string length_text(double length) {
    if (auto text = worded(length, Quantity::length, 4)) return *std::move(text);
    return fmt::format("{:.4g} mm", 1e3 * length);
}

std::string velocity_text(double velocity) {
    if (auto text = worded(velocity, Quantity::velocity, 4)) return *std::move(text);
    return fmt::format("{:.4g} m/s", velocity);
}

std::string mass_flow_text(double mass_flow, double molar_mass, double density) {
    if (innermost_wording != nullptr) {
        if (auto text = innermost_wording->flow(mass_flow, molar_mass, density)) return *std::move(text);
    }
    return fmt::format("{:.6g} kg/s ({:.6g} kg/h)", mass_flow, mass_flow * 3600);
}

}  // namespace isenthalp::unitops
