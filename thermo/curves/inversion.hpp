// The Joule-Thomson inversion curve, on which T (dv/dT) at fixed P equals v. Throttling cools a fluid
// inside the curve and warms it outside.
//
// 1. Find the temperature at which the dilute gas stops cooling: the curve's hot end, at zero pressure.
// 2. Step down in T. At each T, bracket the pressure at which the coefficient changes sign, and find it.
// 3. Find the cold end at zero pressure, the highest pressure, and the Boyle temperature, where B is zero.
#pragma once

#include "thermo/curves/curve.hpp"

namespace isenthalp::thermo {

/// The curve of the workspace's feed as one phase, from the maximum inversion temperature round the
/// nose and back to zero pressure. For a model of the gas alone it ends with the model's range.
Outcome trace_inversion(Workspace& work, Curve& curve, Warnings& warnings);

/// Miller's correlation, Pr = 24.21 - 18.54 / Tr - 0.825 Tr^2, with Kay's pseudo-critical constants.
Curve miller_inversion(const Package& package, const Vector& z);

}  // namespace isenthalp::thermo
