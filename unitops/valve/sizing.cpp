#include "unitops/valve/sizing.hpp"

#include <fmt/core.h>

#include "unitops/throttling/streams.hpp"
#include "unitops/valve/second_opinions.hpp"
#include "unitops/valve/trim.hpp"

namespace isenthalp::unitops::valve {
namespace {

/// Only a valve of stated size has reducers. An outlet pipe that is not given is like the inlet's.
Body body_of(const Unit& unit) {
    Body body{unit[recovery], unit[choking_ratio], unit[style_modifier]};
    if (!unit.is_set(valve_diameter)) {
        body.diameter = unit.find(inlet_diameter);
        return body;
    }
    body.diameter = unit[valve_diameter];
    body.inlet_diameter = unit.find(inlet_diameter);
    body.outlet_diameter = unit.is_set(outlet_diameter) ? unit.find(outlet_diameter) : body.inlet_diameter;
    return body;
}

}  // namespace

bool is_rated(const Unit& unit) {
    return !unit.is_set(outlet_pressure) && !unit.is_set(pressure_drop) && !unit.is_set(outlet_temperature);
}

Sizing::Sizing(const Unit& unit)
    : unit_(unit),
      body_(body_of(unit)),
      upstream_(describe_upstream(unit)),
      services_(unit.stream(inlet), upstream_) {}

double Sizing::rated_drop() const {
    return rate_valve(body_, services_.recommended(), upstream_.mass_flow, kv_at_opening(unit_));
}

double Sizing::capacity_of(double kv, double drop) const {
    return valve_capacity(body_, services_.recommended(), kv, drop);
}

double Sizing::needed_kv(double drop) const {
    const double mass_flow = upstream_.mass_flow;
    if (is_rated(unit_)) return kv_at_opening(unit_);
    const std::optional<double> fully_open = full_kv(unit_);
    constexpr double rounding = 1e-9;
    if (!fully_open || mass_flow <= capacity_of(*fully_open, drop) * (1 + rounding)) {
        return size_valve(body_, services_.recommended(), mass_flow, drop);
    }
    const std::string remedy = drop == 0
                                   ? ""
                                   : fmt::format("; it would need Kv {:.4g}",
                                                 size_valve(body_, services_.recommended(), mass_flow, drop));
    throw Error(
        Error::Kind::no_solution,
        fmt::format("the valve cannot pass {}: fully open, with Kv {:.6g} and a drop of {}, the most is {}{}",
                    upstream_.flow_text(mass_flow), *fully_open, pressure_drop_text(drop),
                    upstream_.flow_text(capacity_of(*fully_open, drop)), remedy));
}

std::optional<Duty> Sizing::report(double drop, Solution& solution) const {
    const bool has_flow = upstream_.mass_flow > 0, has_valve = full_kv(unit_) && !is_rated(unit_);
    if (has_flow && drop == 0 && !has_valve) return std::nullopt;  // no Kv is large enough

    // Without a flow, the given valve is taken to pass all that it can.
    const double kv = has_flow ? needed_kv(drop) : has_valve ? kv_at_opening(unit_) : 0;
    const double mass_flow = has_flow ? upstream_.mass_flow : capacity_of(kv, drop);
    const Passage terms = passage(body_, services_.recommended(), kv, drop, mass_flow);
    const Duty duty{upstream_, services_.method(), mass_flow, drop, kv, terms};

    const Solution::Unreported idle(solution, !has_flow && !has_valve);
    solution.begin_section(services_.is_standard() ? "Sizing to IEC 60534-2-1"
                                                   : "Sizing, beyond the scope of IEC 60534-2-1");
    solution.set(sizing_method, static_cast<int>(duty.method));
    report_kv(duty, solution);
    if (mass_flow > 0) add_second_opinions(body_, services_, duty, solution);
    if (has_valve || (has_flow && is_rated(unit_))) report_given_valve(drop, solution);
    if (mass_flow > 0) solution.set(choked, terms.choked);
    if (terms.choking_drop < upstream_.pressure) solution.set(choking_drop, terms.choking_drop);
    report_terms(duty, solution);
    if (mass_flow == 0) return std::nullopt;
    warn_of_body(duty, solution);
    return duty;
}

void Sizing::report_kv(const Duty& duty, Solution& solution) const {
    const Solution::Unreported no_flow(solution, upstream_.mass_flow == 0);
    const double kv = upstream_.mass_flow > 0 ? duty.kv : 0;
    solution.set(required_kv, kv);
    solution.set(required_cv, kv * cv_per_kv);
    if (full_kv(unit_) && !is_rated(unit_)) add_opening(unit_, kv, solution);
}

void Sizing::report_given_valve(double drop, Solution& solution) const {
    const double most = capacity_of(kv_at_opening(unit_), drop);
    add_capacity(most, upstream_, solution);
    constexpr double rounding = 1e-6;
    if (upstream_.mass_flow <= most * (1 + rounding)) return;
    solution.warn(Warning::Kind::operation,
                  fmt::format("at the given opening the valve passes only {}, not {}",
                              upstream_.flow_text(most), upstream_.flow_text(upstream_.mass_flow)));
}

void Sizing::report_terms(const Duty& duty, Solution& solution) const {
    const auto note_input = [&](const Parameter& parameter) {
        if (!solution.has_report()) return;
        solution.note(fmt::format("{}{}", parameter.name, unit_.is_set(parameter) ? "" : " (assumed)"),
                      Measure{unit_[parameter]});
    };
    const Passage& terms = duty.terms;
    solution.note("Inlet density", Measure{upstream_.density / upstream_.molar_mass, Quantity::molar_density,
                                           upstream_.molar_mass});
    if (upstream_.viscosity) solution.set(sizing_viscosity, *upstream_.viscosity);
    // A gas with a little liquid in it has a bubble point too, which says nothing about its flow.
    constexpr double mostly_vapor = 0.5;
    if (upstream_.boiling && upstream_.quality < mostly_vapor) {
        solution.set(vapor_pressure, upstream_.boiling->vapor_pressure);
        solution.set(critical_pressure, upstream_.boiling->critical_pressure);
    }
    if (duty.method != Method::gas) note_input(recovery);
    if (duty.method != Method::liquid) {
        note_input(choking_ratio);
        solution.set(ideal_exponent, upstream_.ideal_exponent);
        solution.set(isentropic_exponent, upstream_.exponent);
    }
    if (duty.mass_flow == 0) return;
    const auto set_factor = [&](const Parameter& factor, double value) {
        const Solution::Unreported idle(solution, value == 1);
        solution.set(factor, value);
    };
    set_factor(expansion_factor, terms.Y);
    set_factor(piping_factor, terms.FP);
    if (terms.reynolds) solution.set(reynolds_number, *terms.reynolds);
    set_factor(viscous_factor, terms.FR);
}

void Sizing::warn_of_body(const Duty& duty, Solution& solution) const {
    if (duty.terms.FR < 1 && !body_.diameter) {
        solution.warn(Warning::Kind::accuracy,
                      "the flow is not turbulent, so Kv depends on the valve's size: give valveDiameter");
    }
    if (!upstream_.viscosity && (is_described(unit_) || upstream_.is_liquid())) {
        solution.warn(Warning::Kind::unavailable,
                      "the material gives no viscosity, so the flow is taken as turbulent; for a thick "
                      "liquid, give viscosity");
    }
    if (!is_described(unit_)) return;
    if (duty.terms.choked) {
        solution.warn(Warning::Kind::operation,
                      fmt::format("the flow is choked: it does not rise once the outlet is below {}",
                                  pressure_text(upstream_.pressure - duty.terms.choking_drop)));
    }
    if (!fits_body(body_, duty.kv)) {
        solution.warn(Warning::Kind::range,
                      fmt::format("Kv {:.6g} is beyond what IEC 60534 covers for a valve of {}", duty.kv,
                                  length_text(*body_.diameter)));
    }
    if (unit_[valve_style] != *valve_style.default_value &&
        !(unit_.is_set(recovery) || unit_.is_set(choking_ratio))) {
        solution.warn(
            Warning::Kind::accuracy,
            "valveStyle changes only the noise: FL and xT are still a globe valve's, so give the maker's");
    }
}

}  // namespace isenthalp::unitops::valve
