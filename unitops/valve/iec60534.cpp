#include "unitops/valve/iec60534.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "unitops/search.hpp"

namespace isenthalp::unitops::valve {
namespace {

// The standard's numerical constants, for Kv in m3/h and diameters in mm.
constexpr double N2 = 0.0016, N4 = 0.0707, N5 = 0.0018, N32 = 140;
constexpr double water_density = 999.1;  // kg/m3
constexpr double turbulent_reynolds = 1e4;
// Kv / d^2: a reduced trim is below the first, and the equations end at the last.
constexpr double full_trim_load = 0.01384, typical_load = 0.016, highest_load = 0.04;
constexpr int sizing_bits = 44;

constexpr double squared(double x) { return x * x; }

/// Kv / d^2, with d in mm.
double load(const Body& body, double kv) {
    return body.diameter ? kv / squared(1e3 * *body.diameter) : typical_load;
}

/// Kg/s for each unit of Kv sqrt(rho1 dp).
double flow_constant() { return std::sqrt(water_density / 1e5) / 3600; }

Passage with_reducers(const Body& body, double kv) {
    Passage terms{.FLP = body.FL, .xTP = body.xT};
    if (!body.diameter) return terms;
    const auto area_ratio = [&](std::optional<double> pipe) {
        return std::min(squared(*body.diameter / pipe.value_or(*body.diameter)), 1.0);
    };
    const double b1 = area_ratio(body.inlet_diameter), b2 = area_ratio(body.outlet_diameter);
    // Velocity heads: the loss in each fitting, and its Bernoulli term.
    const double inlet_heads = 0.5 * squared(1 - b1) + (1 - b1 * b1);
    const double all_heads = inlet_heads + squared(1 - b2) - (1 - b2 * b2);
    const double q = squared(load(body, kv));
    // An expander alone makes `all_heads` negative, and FP infinite far beyond the highest load.
    terms.FP = 1 / std::sqrt(std::max(1 + all_heads * q / N2, 0.01));
    terms.FLP = body.FL / std::sqrt(1 + squared(body.FL) * inlet_heads * q / N2);
    terms.xTP = body.xT / squared(terms.FP) / (1 + body.xT * inlet_heads * q / N5);
    return terms;
}

void expand(const Liquid& liquid, const Service& service, double /*drop*/, Passage& terms) {
    const double FF =
        0.96 - 0.28 * std::sqrt(std::min(liquid.vapor_pressure / liquid.critical_pressure, 1.0));
    terms.choking_drop = squared(terms.FLP / terms.FP) * (service.pressure - FF * liquid.vapor_pressure);
}

void expand(const Gas& gas, const Service& service, double drop, Passage& terms) {
    terms.choking_drop = gas.exponent / 1.4 * terms.xTP * service.pressure;
    terms.Y = 1 - std::min(drop / terms.choking_drop, 1.0) / 3;
}

/// The vena contracta lies dp / F^2 below the inlet. F is the liquid's recovery factor at a quality
/// of 0. At a quality of 1 it is the value with which air chokes at the flow that xT gives.
void expand(const Homogeneous& mixture, const Service& service, double drop, Passage& terms) {
    constexpr double choked_air = 0.484178;  // G / sqrt(2 rho1 P1) in a nozzle, at an exponent of 1.4
    const double F =
        std::lerp(terms.FLP / terms.FP, 2.0 / 3 * std::sqrt(terms.xTP) / choked_air, mixture.quality);
    terms.choking_drop = F * F * (service.pressure - mixture.throat_pressure);
    if (drop == 0) return;
    const double flux = drop >= terms.choking_drop ? mixture.throat_flux
                                                   : mixture.mass_flux(service.pressure - drop / (F * F));
    terms.Y = F * flux / std::sqrt(2 * service.density * std::min(drop, terms.choking_drop));
}

/// The standard drops reducers and choking from non-turbulent flow, so that its flow jumps upwards
/// as the Reynolds number falls through 10000. Here the turbulent flow stays as an upper limit.
void allow_for_viscosity(const Body& body, const Service& service, double kv, double drop, Passage& terms) {
    if (*terms.reynolds >= turbulent_reynolds) return;
    const bool is_gas = std::holds_alternative<Gas>(service.medium);
    const double density = service.density * (is_gas ? 1 - drop / (2 * service.pressure) : 1);
    const double FR = reynolds_factor(body, kv, *terms.reynolds);
    const double mass_flow = flow_constant() * kv * FR * std::sqrt(density * drop);
    if (mass_flow >= terms.mass_flow) return;
    terms.mass_flow = mass_flow;
    terms.FR = FR;
    terms.FP = terms.Y = 1;
    terms.choked = false;
}

}  // namespace

double valve_reynolds_number(const Body& body, double kv, double volume_flow, double kinematic_viscosity) {
    const double approach = std::pow(1 + squared(body.FL * load(body, kv)) / N2, 0.25);
    return N4 * body.Fd * 3600 * volume_flow / (kinematic_viscosity * std::sqrt(kv * body.FL)) * approach;
}

double reynolds_factor(const Body& body, double kv, double reynolds) {
    const double c = load(body, kv);
    const double n =
        c >= full_trim_load ? N2 / squared(std::min(c, highest_load)) : 1 + N32 * std::cbrt(c * c);
    const double laminar = 0.026 * std::sqrt(n * reynolds) / body.FL;
    if (reynolds < 10) return std::min(laminar, 1.0);
    const double transitional =
        1 + 0.33 * std::sqrt(body.FL) / std::pow(n, 0.25) * std::log10(reynolds / turbulent_reynolds);
    return std::min({laminar, transitional, 1.0});
}

bool fits_body(const Body& body, double kv) { return load(body, kv) <= highest_load; }

Passage passage(const Body& body, const Service& service, double kv, double drop, double mass_flow) {
    Passage terms = with_reducers(body, kv);
    std::visit([&](const auto& medium) { expand(medium, service, drop, terms); }, service.medium);
    terms.choked = drop >= terms.choking_drop;
    terms.mass_flow = flow_constant() * kv * terms.FP * terms.Y *
                      std::sqrt(service.density * std::min(drop, terms.choking_drop));
    if (service.viscosity && mass_flow > 0 && kv > 0) {
        terms.reynolds = valve_reynolds_number(body, kv, mass_flow / service.density,
                                               *service.viscosity / service.density);
        allow_for_viscosity(body, service, kv, drop, terms);
    }
    return terms;
}

double size_valve(const Body& body, const Service& service, double mass_flow, double drop) {
    const auto surplus = [&](double kv) {
        return passage(body, service, kv, drop, mass_flow).mass_flow / mass_flow - 1;
    };
    const auto at = [&](double kv) { return Point{kv, surplus(kv)}; };
    const double incompressible = mass_flow / (flow_constant() * std::sqrt(service.density * drop));
    Point low = at(incompressible / 2);
    while (low.value > 0) low = at(low.x / 2);

    // Viscous flow does not always rise with Kv, so the search climbs to the first root.
    double best = low.value;
    while (low.x < 1e8 * incompressible) {
        const Point high = at(low.x * std::clamp(1.001 / (1 + low.value), 1.02, 2.0));
        if (high.value >= 0) return find_root(surplus, low, high, sizing_bits);
        best = std::max(best, high.value);
        low = high;
    }
    throw Error(
        Error::Kind::no_solution,
        fmt::format("no Kv passes {} through a valve of this size: at this pressure drop the most is {}",
                    mass_flow_text(mass_flow), mass_flow_text(mass_flow * (1 + best))));
}

double rate_valve(const Body& body, const Service& service, double mass_flow, double kv) {
    constexpr double rounding = 1e-9;
    if (mass_flow == 0) return 0;
    const Passage utmost = passage(body, service, kv, service.pressure, mass_flow);
    if (mass_flow > utmost.mass_flow * (1 + rounding)) {
        throw Error(Error::Kind::no_solution,
                    fmt::format("the valve cannot pass {}: with Kv {:.6g} the most is {}, {}",
                                mass_flow_text(mass_flow), kv,
                                mass_flow_text(valve_capacity(body, service, kv, service.pressure)),
                                utmost.choked ? "at which it is choked" : "into a vacuum"));
    }
    const double wanted = std::min(mass_flow, utmost.mass_flow * (1 - rounding));
    // The square of the flow is nearly linear in the pressure drop.
    const auto surplus = [&](double drop) {
        return squared(passage(body, service, kv, drop, mass_flow).mass_flow / wanted) - 1;
    };
    const double drop =
        find_root(surplus, {0, -1}, {service.pressure, squared(utmost.mass_flow / wanted) - 1}, sizing_bits);
    return utmost.choked && wanted < mass_flow ? std::max(drop, utmost.choking_drop) : drop;
}

double valve_capacity(const Body& body, const Service& service, double kv, double drop) {
    // Less flow has a lower Reynolds number, which lowers the flow again, by at most its square root.
    double mass_flow = passage(body, service, kv, drop, 0).mass_flow;
    for (int i = 0; i < 100 && mass_flow > 0; ++i) {
        const double next = passage(body, service, kv, drop, mass_flow).mass_flow;
        if (next >= mass_flow * (1 - 1e-12)) break;
        mass_flow = next;
    }
    return mass_flow;
}

}  // namespace isenthalp::unitops::valve
