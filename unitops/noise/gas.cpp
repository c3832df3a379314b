#include "unitops/noise/gas.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace isenthalp::unitops::noise {
namespace {

/// From this Mach number the valve's outlet is a source too. The pipe's counts up to it.
constexpr double noisy_mach = 0.3;

struct Source {
    int regime;
    double sound_power;
    double peak_frequency;
};

Source trim_source(const GasValve& valve) {
    const double g = valve.exponent, e = (g - 1) / g, F2 = valve.recovery * valve.recovery;
    const double x = 1 - valve.outlet_pressure / valve.inlet_pressure;
    const double jet = jet_diameter(valve.cv, valve.recovery, valve.Fd);
    const double base = std::pow(10, valve.efficiency);
    const auto mach_after = [&](double ratio) { return std::sqrt(2 / (g - 1) * (std::pow(ratio, e) - 1)); };

    // The pressure-drop ratios at which the vena contracta, and then the valve, reach sonic flow.
    const double x_sonic = 1 - std::pow(2 / (g + 1), 1 / e), x_choked = F2 * x_sonic;
    if (x <= x_choked) {
        const double ratio = 1 - x / F2, mach = mach_after(1 / ratio);
        const double speed =
            mach * std::sqrt(g * valve.inlet_pressure / valve.inlet_density * std::pow(ratio, e));
        return {1, base * F2 * std::pow(mach, 3) * valve.mass_flow * speed * speed / 2,
                valve.strouhal * speed / jet};
    }

    constexpr double highest_jet_ratio = 22;  // beyond it the efficiency is constant: regime V
    const double recovered = (1 - x_sonic) / (1 - x_choked), jet_ratio = 1 / (recovered * (1 - x));
    const double mach = mach_after(std::min(jet_ratio, highest_jet_ratio)), n = 6.6 * F2;
    const double speed = std::sqrt(2 * g * valve.inlet_pressure / ((g + 1) * valve.inlet_density));
    const double power = base * valve.mass_flow * speed * speed / 2;
    if (jet_ratio <= std::pow(g, 1 / e)) {
        return {x <= x_sonic ? 2 : 3, power * std::min(x / x_sonic, 1.0) * std::pow(mach, n),
                valve.strouhal * mach * speed / jet};
    }
    return {jet_ratio <= highest_jet_ratio ? 4 : 5, power * mach * mach / 2 * std::pow(2, n / 2),
            1.4 * valve.strouhal * speed / (jet * std::sqrt(mach * mach - 1))};
}

/// The jet that leaves the valve's outlet for the wider pipe. `pipe_mach` is that of the pipe.
Source outlet_source(const GasValve& valve, const Pipe& pipe, double pipe_mach) {
    const double sound = valve.outlet_sound_speed,
                 area_ratio = std::pow(valve.outlet_diameter / pipe.bore, 2);
    const double speed = std::min(std::min(pipe_mach, 0.8) * sound / (valve.contraction * area_ratio), sound);
    const double stream_power = valve.mass_flow * speed * speed / 2 * (std::pow(1 - area_ratio, 2) + 0.2);
    return {0, 1e-3 * std::pow(speed / sound, 3) * stream_power, 0.2 * speed / valve.outlet_diameter};
}

/// The share of a source's power that lies in the third of an octave around `frequency`.
double band_share(const Source& source, double frequency) {
    const double above = frequency / (2 * source.peak_frequency),
                 below = source.peak_frequency / (2 * frequency);
    return std::pow(10, -0.8) / ((1 + std::pow(above, 2.5)) * (1 + std::pow(below, 1.7)));
}

/// The standard's damping of small valves, in dB.
double damping(double diameter) {
    if (diameter < 0.05) return 9;
    if (diameter > 0.15) return 0;
    return ((-16660 * diameter + 6370) * diameter - 813) * diameter + 35.8;
}

}  // namespace

double gas_transmission_loss(const GasValve& valve, const Pipe& pipe, double frequency) {
    using std::numbers::pi;
    const double sound = valve.outlet_sound_speed, ring = ring_frequency(pipe);
    // Where the wall's bending waves keep step with the sound inside the pipe, and with that outside.
    const double inner = ring * sound / (4 * sound_speed_in_air);
    const double outer = std::numbers::sqrt3 * sound_speed_in_air * sound_speed_in_air /
                         (pi * pipe.wall * sound_speed_in_steel);
    const double Gx = frequency < inner ? std::pow(inner / ring, 2.0 / 3) * std::pow(frequency / inner, 4)
                                        : std::min(1.0, std::sqrt(frequency / ring));
    const double Gy = std::min(1.0, std::max(frequency, inner) / outer);
    const double impedance = valve.outlet_density * sound +
                             2 * pi * pipe.wall * frequency * pipe.wall_density * std::sqrt(0.01 / frequency);
    const double passed =
        8.25e-7 * std::pow(sound / (pipe.wall * frequency), 2) * Gx / (impedance / (415 * Gy) + 1);
    return 10 * std::log10(passed) - damping(valve.outlet_diameter);
}

GasNoise gas_noise(const GasValve& valve, const Pipe& pipe) {
    const double area = std::numbers::pi / 4 * pipe.bore * pipe.bore;
    const double pipe_mach = valve.mass_flow / (area * valve.outlet_density * valve.outlet_sound_speed);
    const auto inside = [&](double sound_power) {
        return internal_level(sound_power, valve.outlet_density, valve.outlet_sound_speed, pipe) -
               16 * std::log10(1 - std::min(pipe_mach, noisy_mach));
    };
    const Source trim = trim_source(valve), outlet = outlet_source(valve, pipe, pipe_mach);
    const bool outlet_counts = pipe_mach * std::pow(pipe.bore / valve.outlet_diameter, 2) > noisy_mach;
    const double level = external_level(pipe, [&](double frequency) {
        const double power = trim.sound_power * band_share(trim, frequency) +
                             (outlet_counts ? outlet.sound_power * band_share(outlet, frequency) : 0);
        return inside(power) + gas_transmission_loss(valve, pipe, frequency);
    });
    return {trim.regime, trim.sound_power, trim.peak_frequency, inside(trim.sound_power), level};
}

double vent_noise(double mass_flow, double sound_speed, double pressure_ratio) {
    // The chart is two straight lines, which cross at a ratio of 2.93.
    const double decades = std::log10(pressure_ratio);
    const double chart = std::min(12.76 + 87.91 * decades, 51.62 + 4.82 * decades);
    return chart + 10 * std::log10(mass_flow * sound_speed * sound_speed / 2);
}

}  // namespace isenthalp::unitops::noise
