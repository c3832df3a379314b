#include "unitops/fluid.hpp"
#include "unitops/unit.hpp"

namespace isenthalp::unitops {
namespace splitter {
namespace {

constexpr Port inlet{"inlet", "The stream to divide", Port::Direction::in};
constexpr Port outlet1{"outlet1", "The given fraction of the inlet", Port::Direction::out};
constexpr Port outlet2{"outlet2", "The rest", Port::Direction::out};

constexpr Parameter fraction{"fraction", "Fraction of the flow to outlet1", Quantity::none, 0, 1};

constexpr const Port* ports[] = {&inlet, &outlet1, &outlet2};
constexpr const Parameter* parameters[] = {&fraction};

void check(const Unit& unit) { unit.require_one_of({&fraction}); }

void solve(const Unit& unit, Solution& solution) {
    const Fluid fluid(unit.stream(inlet));
    const double molar_mass = fluid.find(Property::molar_mass).value_or(0);
    const auto send = [&](const Port& port, double flow) {
        solution.note(std::string("Flow to ").append(port.name),
                      Measure{flow, Quantity::molar_flow, molar_mass});
        solution.send({&port, flow, fluid.composition(), fluid.inlet().pressure, fluid.inlet().enthalpy});
    };
    send(outlet1, fluid.flow() * unit[fraction]);
    send(outlet2, fluid.flow() * (1 - unit[fraction]));
}

}  // namespace
}  // namespace splitter

const UnitType splitter_type{"splitter",      "Divides a stream into two of the same state",
                             splitter::ports, splitter::parameters,
                             splitter::check, splitter::solve};

}  // namespace isenthalp::unitops
