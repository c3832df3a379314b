#include <algorithm>
#include <limits>

#include "unitops/fluid.hpp"
#include "unitops/unit.hpp"

namespace isenthalp::unitops {
namespace mixer {
namespace {

constexpr Port inlets[] = {{"inlet1", "A stream to mix", Port::Direction::in},
                           {"inlet2", "A stream to mix", Port::Direction::in},
                           {"inlet3", "A further stream", Port::Direction::in, true},
                           {"inlet4", "A further stream", Port::Direction::in, true},
                           {"inlet5", "A further stream", Port::Direction::in, true},
                           {"inlet6", "A further stream", Port::Direction::in, true}};
constexpr Port outlet{"outlet", "The mixture", Port::Direction::out};

constexpr Parameter downstream_pressure =
    result("downstreamPressure", "Downstream pressure", Quantity::pressure);

constexpr const Port* ports[] = {&inlets[0], &inlets[1], &inlets[2], &inlets[3],
                                 &inlets[4], &inlets[5], &outlet};
constexpr const Parameter* parameters[] = {&downstream_pressure};

Outlet mix(const std::vector<Fluid>& feeds) {
    const Fluid& first = feeds.front();
    double flow = 0;
    for (const Fluid& feed : feeds) flow += feed.flow();
    if (flow == 0) return {&outlet, 0, first.composition(), first.inlet().pressure, first.inlet().enthalpy};

    Outlet mixed{&outlet, flow, std::vector<double>(first.composition().size()),
                 std::numeric_limits<double>::infinity(), 0};
    for (const Fluid& feed : feeds) {
        if (feed.flow() == 0) continue;  // a closed line does not set the pressure
        const double share = feed.flow() / flow;
        mixed.pressure = std::min(mixed.pressure, feed.inlet().pressure);
        mixed.enthalpy += share * feed.inlet().enthalpy;
        for (std::size_t i = 0; double& fraction : mixed.composition) {
            fraction += share * feed.composition()[i++];
        }
    }
    return mixed;
}

void solve(const Unit& unit, Solution& solution) {
    std::vector<Fluid> feeds;
    for (const Port& inlet : inlets) {
        if (unit.is_connected(inlet)) feeds.emplace_back(unit.stream(inlet));
    }
    const Outlet mixed = mix(feeds);
    solution.set(downstream_pressure, mixed.pressure);
    solution.send(mixed);
}

}  // namespace
}  // namespace mixer

const UnitType mixer_type{"mixer",      "Adiabatic mixer, at the lowest pressure among the inlets that flow",
                          mixer::ports, mixer::parameters,
                          nullptr,      mixer::solve};

}  // namespace isenthalp::unitops
