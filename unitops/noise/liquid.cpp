#include "unitops/noise/liquid.hpp"

#include <algorithm>
#include <cmath>

namespace isenthalp::unitops::noise {
namespace {

/// The standard's N34, which turns Cv into about Kv.
constexpr double N34 = 1.17;
constexpr double air_density = 1.293;

double liquid_transmission_loss(const Pipe& pipe, double frequency) {
    const double ring = ring_frequency(pipe);
    const double at_ring =
        sound_speed_in_steel * pipe.wall_density * pipe.wall / (sound_speed_in_air * air_density * pipe.bore);
    return -10 - 10 * std::log10(at_ring) -
           20 * std::log10(ring / frequency + std::pow(frequency / ring, 1.5));
}

}  // namespace

double estimated_xfz(double cv, double FL, double Fd) {
    return 0.9 / std::sqrt(1 + 3 * Fd * std::sqrt(cv / (N34 * FL)));
}

double xfz_at_pressure(double xfz, double inlet_pressure) {
    // Below 6 bar the formula would pass 1, where the liquid already flashes.
    constexpr double highest = 0.99;
    return std::min(xfz * std::pow(6e5 / inlet_pressure, 0.125), highest);
}

LiquidNoise liquid_noise(const LiquidValve& valve, const Pipe& pipe) {
    const double drop = valve.inlet_pressure - valve.outlet_pressure;
    const double margin = valve.inlet_pressure - valve.vapor_pressure;
    const double xF = drop / margin, z = valve.onset, FL2 = valve.FL * valve.FL;
    const double effective_drop = std::min(drop, FL2 * margin);
    const double speed = std::sqrt(2 * effective_drop / valve.density) / valve.FL;

    // The shares of the stream's power that become sound.
    const double turbulent = std::pow(10, valve.efficiency) * speed / valve.sound_speed;
    const double cavitating = xF <= z ? 0
                                      : 0.32 * turbulent * std::sqrt(drop / (effective_drop * z)) *
                                            std::exp(5 * z) * std::sqrt((1 - z) / (1 - xF)) *
                                            std::pow(xF / z, 5) * std::pow(xF - z, 1.5);
    LiquidNoise noise{};
    noise.stream_power = valve.mass_flow * speed * speed * FL2 / 2;
    noise.sound_power = (turbulent + cavitating) * noise.stream_power;
    noise.internal_level = internal_level(noise.sound_power, valve.density, valve.sound_speed, pipe);

    const double strouhal =
        0.036 * FL2 * valve.cv * std::pow(valve.Fd, 0.75) /
        (N34 * std::pow(z, 1.5) * valve.diameter * valve.seat_diameter * std::pow(margin, 0.57));
    noise.turbulent_peak = strouhal * speed / jet_diameter(valve.cv, valve.FL, valve.Fd);
    noise.cavitation_peak =
        6 * noise.turbulent_peak * std::pow((1 - xF) / (1 - z), 2) * std::pow(z / xF, 2.5);
    noise.level = external_level(pipe, [&](double frequency) {
        const double t = frequency / noise.turbulent_peak,
                     c = std::pow(frequency / noise.cavitation_peak, 1.5);
        const double in_band = turbulent * std::pow(10, -0.8) / (t * t * t / 4 + 1 / t) +
                               cavitating * std::pow(10, -0.9) / (c / 4 + 1 / c);
        return noise.internal_level + 10 * std::log10(in_band / (turbulent + cavitating)) +
               liquid_transmission_loss(pipe, frequency);
    });
    return noise;
}

}  // namespace isenthalp::unitops::noise
