/// What the two methods for a valve's noise share. Each finds the spectrum inside the outlet pipe and
/// the loss through its wall. The level that is quoted is A-weighted, 1 m downstream of the valve and
/// 1 m from the wall. All is SI, except that the flow coefficient is Cv.
#pragma once

#include <functional>

namespace isenthalp::unitops::noise {

inline constexpr double sound_speed_in_steel = 5000, sound_speed_in_air = 343;

/// Of steel.
struct Pipe {
    double bore;
    double wall;
    double wall_density;
};

/// At which one wavelength in the wall spans its circumference, and the wall holds back least.
double ring_frequency(const Pipe& pipe);
double jet_diameter(double cv, double recovery, double Fd);
/// The level inside the pipe, in dB, of a source of `sound_power` in the fluid.
double internal_level(double sound_power, double density, double sound_speed, const Pipe& pipe);

/// The level outside, in dB(A). `through_wall` gives it at the wall, in dB, for the middle frequency
/// of each third of an octave.
double external_level(const Pipe& pipe, const std::function<double(double)>& through_wall);

}  // namespace isenthalp::unitops::noise
