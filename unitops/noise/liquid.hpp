/// The hydrodynamic noise of a single-stage valve, to IEC 60534-8-4:2015.
///
/// A small share of the jet's power becomes sound by turbulence. Once xF passes the onset of
/// cavitation, collapsing bubbles add a share that rises steeply. Each has a spectrum of its own.
/// The equations were read in the programs fluids and phonometry.
#pragma once

#include "unitops/noise/pipe.hpp"

namespace isenthalp::unitops::noise {

/// The standard's estimate of xFz for a trim with one port.
double estimated_xfz(double cv, double FL, double Fd);
/// xFz is stated for an inlet at 6 bar. At a higher pressure, cavitation begins at a lower xF.
double xfz_at_pressure(double xfz, double inlet_pressure);

/// The outlet must be above the vapour pressure.
struct LiquidValve {
    double mass_flow;
    double inlet_pressure, outlet_pressure, vapor_pressure;
    double density, sound_speed;
    double cv;  ///< at the actual opening
    double FL, Fd;
    double efficiency;  ///< the style's A_eta
    double onset;       ///< xFz at the inlet's pressure
    double diameter, seat_diameter;
};

struct LiquidNoise {
    double stream_power, sound_power;
    double internal_level;  ///< dB
    double turbulent_peak, cavitation_peak;
    double level;  ///< dB(A), outside
};

LiquidNoise liquid_noise(const LiquidValve& valve, const Pipe& pipe);

}  // namespace isenthalp::unitops::noise
