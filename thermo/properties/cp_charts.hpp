// Generalized charts of Cp - Cp*, the effect of pressure on the heat capacity of a gas.
#pragma once

#include <optional>

#include "thermo/fluid/package.hpp"

namespace isenthalp::thermo {

enum class CpChart {
    weiss,         ///< Tr from 1 to 5.5 and Pr from 0.2 to 15, less two ragged corners
    edmister,      ///< the isotherms Tr = 1, 1.2, 1.5 and 2.5, each within 0.1 %
    watson_smith,  ///< likewise
};

/// In J/(mol K), or nothing off the chart. The interpolation passes through every tabulated value
/// and has continuous slopes.
std::optional<double> chart_cp_departure(CpChart chart, double Tr, double Pr);

/// The same for a phase, with Kay's pseudo-critical constants. Fails off the chart, and says why.
std::optional<Failure> read_chart(CpChart chart, const Package& package, const Phase& phase,
                                  double& cp_departure, Warnings& warnings);

}  // namespace isenthalp::thermo
