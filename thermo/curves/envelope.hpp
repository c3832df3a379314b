// The phase envelope: the bubble and dew lines of a fluid (Michelsen, Fluid Phase Equilib. 4, 1980).
//
// 1. Find the dew points at 0.1 bar, from Wilson's estimate and from each compound as a pure liquid.
// 2. Follow the line from the hottest (continuation.hpp), and test each point for a third phase. If that
//    line is water's, follow the line of the other compounds too, or take that of the dry fluid.
// 3. Follow the line from the bubble point at 0.1 bar, if no line came back to it.
// 4. Wherever a third phase appears on a line, follow the boundary on which that phase is the incipient one.
// 5. Locate the critical points, the cricondenbar and the cricondentherm.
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
