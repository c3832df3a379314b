// The ideal gas: P = rho R T. It never condenses.
#pragma once

#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

std::unique_ptr<Model> make_ideal_gas(const ModelInput& input);

}  // namespace isenthalp::thermo
