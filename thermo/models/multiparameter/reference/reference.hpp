// The reference equation of one pure fluid: a residual Helmholtz energy that is a sum of 14 to 56
// terms (multiparameter/terms.hpp), fitted to represent the measurements within their uncertainty.
#pragma once

#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

std::unique_ptr<Model> make_reference(const ModelInput& input);

}  // namespace isenthalp::thermo
