#include "thermo/flash/specification.hpp"

namespace isenthalp::thermo {

double measure(Fluid& fluid, Portion& phase, Variable variable, double moles) {
    if (variable == Variable::volume) return moles / phase.rho;
    fluid.complete(need_thermal, phase);
    if (variable == Variable::entropy) return moles * fluid.entropy(phase);
    const double h = fluid.enthalpy(phase);
    return moles * (variable == Variable::internal_energy ? h - phase.P / phase.rho : h);
}

double measure(Fluid& fluid, State& state, Variable variable) {
    if (variable == Variable::temperature) return state.T;
    if (variable == Variable::pressure) return state.P;
    if (variable == Variable::vapour_fraction) return state.amount(Label::vapour);
    double sum = 0;
    for (Portion& phase : state) sum += measure(fluid, phase, variable, phase.amount);
    return sum;
}

double excess(Fluid& fluid, State& state, Specification specification) {
    const double difference = measure(fluid, state, specification.variable) - specification.value;
    switch (specification.variable) {
        case Variable::enthalpy:
        case Variable::internal_energy: return difference / (gas_constant * state.T);
        case Variable::entropy: return difference / gas_constant;
        case Variable::vapour_fraction: return difference;
        default: return difference / specification.value;
    }
}

}  // namespace isenthalp::thermo
