/// Which of API 520's closed forms an inlet calls for, and what it gives.
#pragma once

#include "unitops/relief/parameters.hpp"
#include "unitops/throttling/upstream.hpp"

namespace isenthalp::unitops::relief {

Form form_for(const Material& stream, const Upstream& upstream, double outlet_pressure);

/// API 520's Kd for preliminary sizing.
double preliminary_kd(Form form);

/// In kg/(m2 s). Throws Error if a flash fails.
double closed_form_flux(Form form, const Material& stream, const Upstream& upstream, double outlet_pressure);

}  // namespace isenthalp::unitops::relief
