// The Joule-Thomson inversion curve, on which T (dv/dT) at fixed P equals v. Throttling cools a fluid
// inside the curve and warms it outside.
#pragma once

#include "thermo/curves/curve.hpp"

namespace isenthalp::thermo {

/// The curve of the workspace's feed as one phase, from the maximum inversion temperature round the
/// nose and back to zero pressure. For a model of the gas alone it ends with the model's range.
Outcome trace_inversion(Workspace& work, Curve& curve, Warnings& warnings);

/// Miller's correlation, Pr = 24.21 - 18.54 / Tr - 0.825 Tr^2, with Kay's pseudo-critical constants.
Curve miller_inversion(const Package& package, const Vector& z);

}  // namespace isenthalp::thermo
