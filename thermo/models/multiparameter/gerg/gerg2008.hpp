// GERG-2008, for natural gases and other mixtures of its 21 components, in the form of mixture/mixture.hpp.
#pragma once

#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

/// Above this tau, which is below 269.6 K in pure water, the equation of water is continued.
inline constexpr double gerg_supercooled_tau = 2.4;

std::unique_ptr<Model> make_gerg2008(const ModelInput& input);

}  // namespace isenthalp::thermo
