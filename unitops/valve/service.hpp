#pragma once

#include "unitops/fluid.hpp"
#include "unitops/valve/iec60534.hpp"

namespace isenthalp::unitops::valve {

/// What sizing needs to know of the inlet. Throws Error if the material cannot tell.
Service service_of(const Material& stream);

/// Likewise, for the homogeneous equilibrium model whatever the inlet.
Service homogeneous_service(const Material& stream);

}  // namespace isenthalp::unitops::valve
