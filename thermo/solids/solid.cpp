#include "thermo/solids/solid.hpp"

#include <algorithm>

#include "thermo/numerics/elementary.hpp"

namespace isenthalp::thermo {

double Solid::ln_fluid_fugacity(Fluid& fluid, State& state) const {
    const auto poorer = [&](const Portion& a, const Portion& b) { return a.x[compound_] < b.x[compound_]; };
    Portion& richest = *std::max_element(state.begin(), state.end(), poorer);
    fluid.complete({.fugacities = true, .thermal = richest.known.thermal}, richest);
    return inline_log(richest.x[compound_] * state.P) + richest.ln_phi[compound_];
}

}  // namespace isenthalp::thermo
