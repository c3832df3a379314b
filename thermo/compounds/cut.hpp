// What a petroleum cut has that a pure substance lacks.
#pragma once

namespace isenthalp::thermo {

/// A specific gravity compares a liquid with water, both at this temperature (K). The density is in kg/m3.
inline constexpr double temperature_of_60F = (60 + 459.67) / 1.8;
inline constexpr double water_density_at_60F = 999.04;

/// Constants that make one cubic equation describe a cut. They are not its true ones.
struct CubicFit {
    double Tc, Pc;
    double omega;  ///< for that cubic's AlphaSlope, whichever alpha function the model has for others
};

struct Cut {
    double SG;
    CubicFit peng_robinson, soave;
};

}  // namespace isenthalp::thermo
