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
// Kv / d^2 of a usual valve, and that at which the equations end.
constexpr double typical_load = 0.016, highest_load = 0.04;
constexpr int sizing_bits = 44;

constexpr double squared(double x) { return x * x; }

/// Kv / d^2, with d in mm.
double load(const Body& body, double kv) {
    return body.diameter ? kv / squared(1e3 * *body.diameter) : typical_load;
}

/// Kg/s for each unit of Kv sqrt(rho1 dp).
double flow_constant() { return std::sqrt(water_density / 1e5) / 3600; }

std::string flow_text(const Service& service, double mass_flow) {
    return mass_flow_text(mass_flow, service.molar_mass, service.density);
}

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

/// dpc of one medium, and its Y where the drop is `share` of that.
class Expansion {
public:
    Expansion(const Service& service, const Passage& terms) : service_(service), terms_(terms) {}

    [[nodiscard]] double choking_drop(const Liquid& liquid) const {
        return squared(terms_.FLP / terms_.FP) * (service_.pressure - liquid.choking_pressure);
    }
    [[nodiscard]] double choking_drop(const Gas& gas) const {
        return gas.exponent / 1.4 * terms_.xTP * service_.pressure;
    }
    /// With F above 1, the drop that chokes a dense gas can exceed the inlet's whole pressure. But no
    /// real valve is still unchoked when its outlet is at half the throat's pressure.
    [[nodiscard]] double choking_drop(const Nozzle& nozzle) const {
        return std::min(squared(recovery(nozzle)) * (service_.pressure - nozzle.throat_pressure),
                        service_.pressure - nozzle.throat_pressure / 2);
    }

    static double factor(const Liquid& /*liquid*/, double /*share*/) { return 1; }
    static double factor(const Gas& /*gas*/, double share) { return 1 - share / 3; }
    [[nodiscard]] double factor(const Nozzle& nozzle, double share) const {
        if (share == 0) return 1;
        const double F = recovery(nozzle), drop = choking_drop(nozzle);
        const double to_throat = service_.pressure - nozzle.throat_pressure;
        // The vena contracta starts at dp / F^2. If dpc was cut short, it then falls faster, so that
        // it still reaches the throat at dpc.
        const double slope = drop / (F * F * to_throat);
        const double fall = to_throat * share * std::lerp(slope, 1, share);
        const double flux = share == 1 ? nozzle.throat_flux : nozzle.mass_flux(service_.pressure - fall);
        return std::min(F * flux / std::sqrt(2 * service_.density * share * drop), 1.0);
    }

private:
    [[nodiscard]] double recovery(const Nozzle& nozzle) const {
        constexpr double choked_air = 0.484178;  // G / sqrt(2 rho1 P1) in a nozzle, at an exponent of 1.4
        return std::lerp(terms_.FLP / terms_.FP, 2.0 / 3 * std::sqrt(terms_.xTP) / choked_air,
                         nozzle.gas_share);
    }

    const Service& service_;
    const Passage& terms_;
};

/// The weighted geometric mean of a value over the media.
template <class Value>
double mean_over(const Service& service, Value value) {
    double mean = 1;
    for (const Service::Share& share : service.shares) {
        mean *= std::pow(std::visit(value, share.medium), share.weight);
    }
    return mean;
}

void expand(const Service& service, double drop, Passage& terms) {
    const Expansion expansion(service, terms);
    terms.choking_drop =
        mean_over(service, [&](const auto& medium) { return expansion.choking_drop(medium); });
    const double share = std::min(drop / terms.choking_drop, 1.0);
    terms.Y = mean_over(service, [&](const auto& medium) { return expansion.factor(medium, share); });
    terms.choked = share == 1;
}

double gas_share(const Service& service) {
    double sum = 0;
    for (const auto& [medium, weight] : service.shares) {
        if (std::holds_alternative<Gas>(medium)) sum += weight;
        if (const auto* nozzle = std::get_if<Nozzle>(&medium)) sum += weight * nozzle->gas_share;
    }
    return sum;
}

/// The standard drops reducers and choking from non-turbulent flow, so that its flow jumps as the
/// Reynolds number falls through 10000. Here FR reduces the greater of the two flows, and the
/// turbulent one stays as an upper limit. Both then meet where FR is 1.
void allow_for_viscosity(const Body& body, const Service& service, double kv, double drop, Passage& terms) {
    if (*terms.reynolds >= turbulent_reynolds) return;
    const double mean_density = service.density * (1 - gas_share(service) * drop / (2 * service.pressure));
    const double unhindered = flow_constant() * kv * std::sqrt(mean_density * drop);
    const double FR = reynolds_factor(body, kv, *terms.reynolds);
    const double mass_flow = FR * std::max(unhindered, terms.mass_flow);
    if (mass_flow >= terms.mass_flow) return;
    if (unhindered >= terms.mass_flow) {
        terms.FP = terms.Y = 1;
        terms.choked = false;
    }
    terms.mass_flow = mass_flow;
    terms.FR = FR;
}

}  // namespace

double valve_reynolds_number(const Body& body, double kv, double volume_flow, double kinematic_viscosity) {
    const double approach = std::pow(1 + squared(body.FL * load(body, kv)) / N2, 0.25);
    return N4 * body.Fd * 3600 * volume_flow / (kinematic_viscosity * std::sqrt(kv * body.FL)) * approach;
}

/// The standard switches formulas twice, each time with a small step. It takes a trim as full-size
/// from a load of 0.01384, and here that is from 0.0134, where the two formulas for n cross. It drops
/// the transitional formula below a Reynolds number of 10, and here that keeps its last value.
double reynolds_factor(const Body& body, double kv, double reynolds) {
    const double c = load(body, kv);
    const double n = std::min(N2 / squared(std::min(c, highest_load)), 1 + N32 * std::cbrt(c * c));
    const double laminar = 0.026 * std::sqrt(n * reynolds) / body.FL;
    const double transitional = 1 + 0.33 * std::sqrt(body.FL) / std::pow(n, 0.25) *
                                        std::log10(std::max(reynolds, 10.0) / turbulent_reynolds);
    return std::min({laminar, transitional, 1.0});
}

double critical_pressure_ratio(double reduced_vapor_pressure) {
    return 0.96 - 0.28 * std::sqrt(std::min(reduced_vapor_pressure, 1.0));
}

bool fits_body(const Body& body, double kv) { return load(body, kv) <= highest_load; }

Passage passage(const Body& body, const Service& service, double kv, double drop, double mass_flow) {
    Passage terms = with_reducers(body, kv);
    expand(service, drop, terms);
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
                    flow_text(service, mass_flow), flow_text(service, mass_flow * (1 + best))));
}

double rate_valve(const Body& body, const Service& service, double mass_flow, double kv) {
    constexpr double rounding = 1e-9;
    if (mass_flow == 0) return 0;
    const Passage utmost = passage(body, service, kv, service.pressure, mass_flow);
    if (mass_flow > utmost.mass_flow * (1 + rounding)) {
        throw Error(Error::Kind::no_solution,
                    fmt::format("the valve cannot pass {}: with Kv {:.6g} the most is {}, {}",
                                flow_text(service, mass_flow), kv,
                                flow_text(service, valve_capacity(body, service, kv, service.pressure)),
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
