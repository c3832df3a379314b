// Peneloux's volume shift (Fluid Phase Equilib. 8, 1982): v = v_model - sum x_i c_i.
// It improves a cubic's liquid density and leaves its phase equilibria at T and P as they are.
#pragma once

#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

/// A petroleum cut without a shift of its own gets the one that gives it its specific gravity; Pedersen's
/// constants are not meant to be used without. If the input asks for a volume shift, any other compound
/// gets the one that makes its saturated liquid at 0.7 Tc as dense as Rackett's equation says.
std::unique_ptr<Model> with_volume_shift(std::unique_ptr<Model> model, const ModelInput& input);

}  // namespace isenthalp::thermo
