// The phase envelope: the bubble and dew lines of a fluid.
#pragma once

#include "thermo/curves/curve.hpp"

namespace isenthalp::thermo {

/// The phase envelope of the workspace's feed, or a pure compound's saturation line.
///
/// Branch 0 starts from the dew point at 0.1 bar, and ends back at that pressure, at 1000 bar, far
/// below any freezing point, or where one of its phases ceases to exist. If its liquid is water, the
/// envelope of the other compounds follows. Any further branch is a stable stretch of the boundary that
/// takes over where a third phase appears, or that rises from the bubble point at 0.1 bar.
Outcome trace_envelope(Workspace& work, Curve& curve, Warnings& warnings);

}  // namespace isenthalp::thermo
