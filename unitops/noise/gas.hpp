/// The aerodynamic noise of a single-stage valve, to IEC 60534-8-3:2010.
///
/// A small share of the jet's power becomes sound. The share and the peak's frequency depend on the
/// regime: I is subsonic; in II and III shock cells grow; in IV and V a Mach disc stands. A fast
/// outlet is a second source. The equations were read in the programs fluids and phonometry.
#pragma once

#include "unitops/noise/pipe.hpp"

namespace isenthalp::unitops::noise {

struct GasValve {
    double mass_flow;
    double inlet_pressure, outlet_pressure;
    double inlet_density;
    double exponent;  ///< Cp/Cv of the ideal gas; a real isentropic exponent can be below 1, which fails
    double outlet_density, outlet_sound_speed;
    double cv;        ///< at the actual opening
    double recovery;  ///< FLP / FP, or FL without reducers
    double Fd;
    double efficiency;   ///< the style's A_eta
    double strouhal;     ///< the style's, at the peak
    double contraction;  ///< of the jet in the valve's outlet
    double outlet_diameter;
};

struct GasNoise {
    int regime;  ///< from 1 to 5
    double sound_power;
    double peak_frequency;
    double internal_level;  ///< dB, of the trim alone
    double level;           ///< dB(A), outside
};

GasNoise gas_noise(const GasValve& valve, const Pipe& pipe);

/// In dB, and negative. The air around the pipe is at one atmosphere.
double gas_transmission_loss(const GasValve& valve, const Pipe& pipe, double frequency);

/// The level in dB at 30 m from the tip of a vent to the atmosphere, by API 521's chart as the program
/// fluids fits it. `pressure_ratio` is across the relief valve.
double vent_noise(double mass_flow, double sound_speed, double pressure_ratio);

}  // namespace isenthalp::unitops::noise
