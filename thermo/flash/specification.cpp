#include "thermo/flash/specification.hpp"

namespace isenthalp::thermo {

double measure(Fluid& fluid, State& state, Variable variable) {
    if (variable == Variable::temperature) return state.T;
    if (variable == Variable::pressure) return state.P;
    if (variable == Variable::vapour_fraction) return state.amount(Label::vapour);
    double sum = 0;
    for (Portion& portion : state) {
        if (variable == Variable::volume) {
            sum += portion.amount / portion.rho;
            continue;
        }
        fluid.complete(need_thermal, portion);
        const double value = variable == Variable::entropy ? fluid.entropy(portion) : fluid.enthalpy(portion);
        sum +=
            portion.amount * (variable == Variable::internal_energy ? value - state.P / portion.rho : value);
    }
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
