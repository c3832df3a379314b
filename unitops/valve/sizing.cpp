#include "unitops/valve/sizing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "unitops/valve/parameters.hpp"
#include "unitops/valve/service.hpp"

namespace isenthalp::unitops::valve {
namespace {

std::optional<double> full_kv(const Unit& unit) {
    return unit.is_set(rated_cv) ? unit[rated_cv] / cv_per_kv : unit.find(rated_kv);
}

bool is_linear(const Unit& unit) { return unit[characteristic] == static_cast<int>(Characteristic::linear); }

double kv_at_opening(const Unit& unit) {
    const double travel = unit.find(opening).value_or(1);
    if (travel == 0) return 0;
    return *full_kv(unit) * (is_linear(unit) ? travel : std::pow(unit[rangeability], travel - 1));
}

/// One valve in one service.
class Sizing {
public:
    explicit Sizing(const Unit& unit)
        : unit_(unit),
          body_{unit[recovery],
                unit[choking_ratio],
                unit[style],
                unit.find(valve_diameter),
                unit.find(inlet_diameter),
                unit.find(outlet_diameter)},
          service_(service_of(unit.stream(inlet))) {
        const Fluid fluid(unit.stream(inlet));
        molar_mass_ = fluid.get(Property::molar_mass);
        mass_flow_ = fluid.flow() * molar_mass_;
        several_phases_ = fluid.inlet().phases.size() > 1;
        if (!body_.diameter && body_.inlet_diameter) {
            body_.diameter = body_.inlet_diameter;
            body_.outlet_diameter.reset();  // only a valve of stated size has reducers
        }
    }

    [[nodiscard]] double rate() const {
        return rate_valve(body_, service_, mass_flow_, kv_at_opening(unit_));
    }

    void report(double drop, Solution& solution) const {
        const bool sized = unit_.is_set(outlet_pressure) || unit_.is_set(pressure_drop);
        if (sized && full_kv(unit_)) require_capacity(drop);
        if (drop == 0 && mass_flow_ > 0) return;  // no finite Kv
        const double kv = mass_flow_ == 0 ? 0
                          : sized         ? size_valve(body_, service_, mass_flow_, drop)
                                          : kv_at_opening(unit_);
        const Passage terms = passage(body_, service_, kv, drop, mass_flow_);

        solution.begin_section(is_homogeneous() ? "Sizing, beyond the scope of IEC 60534"
                                                : "Sizing to IEC 60534-2-1");
        solution.set(sizing_method, static_cast<double>(service_.medium.index()));
        solution.set(required_kv, kv);
        solution.set(required_cv, kv * cv_per_kv);
        if (sized && full_kv(unit_)) report_opening(kv / *full_kv(unit_), solution);
        if (mass_flow_ > 0) solution.set(choked, terms.choked);
        if (terms.choking_drop < service_.pressure) solution.set(choking_drop, terms.choking_drop);
        if (const auto* liquid = std::get_if<Liquid>(&service_.medium); liquid != nullptr && mass_flow_ > 0) {
            report_boiling(*liquid, terms, drop, solution);
            warn_of_early_boiling(*liquid, kv, drop, solution);
        }
        report_terms(terms, solution);
        warn_of_method(terms, kv, solution);
    }

private:
    [[nodiscard]] bool is_homogeneous() const { return std::holds_alternative<Homogeneous>(service_.medium); }

    /// Whether the user has a real valve in mind. A bare throttle is not warned about its trim.
    [[nodiscard]] bool is_described() const {
        const auto data = {&rated_kv, &rated_cv, &recovery, &choking_ratio, &style, &valve_diameter};
        return mass_flow_ > 0 &&
               std::any_of(data.begin(), data.end(), [&](auto* datum) { return unit_.is_set(*datum); });
    }

    void require_capacity(double drop) const {
        const double most = valve_capacity(body_, service_, *full_kv(unit_), drop);
        if (mass_flow_ <= most * (1 + 1e-9)) return;
        throw Error(
            Error::Kind::no_solution,
            fmt::format(
                "the valve cannot pass {}: fully open, with Kv {:.6g} and a drop of {}, the most is {}",
                mass_flow_text(mass_flow_), *full_kv(unit_), pressure_drop_text(drop), mass_flow_text(most)));
    }

    void report_opening(double share, Solution& solution) const {
        const bool controllable = share * unit_[rangeability] >= 1;
        if (is_linear(unit_) || share == 0) {
            solution.set(required_opening, std::min(share, 1.0));
        } else if (controllable) {
            solution.set(required_opening,
                         std::min(1 + std::log(share) / std::log(unit_[rangeability]), 1.0));
        }
        if (controllable || share == 0) return;
        solution.warn(
            Warning::Kind::operation,
            fmt::format("the valve is too large to control this flow, which needs {:.2g} % of its Kv",
                        100 * share));
    }

    void report_boiling(const Liquid& liquid, const Passage& terms, double drop, Solution& solution) const {
        const double vena_contracta = service_.pressure - drop * std::pow(terms.FP / terms.FLP, 2);
        const bool flashes = service_.pressure - drop < liquid.vapor_pressure;
        const bool cavitates = !flashes && vena_contracta < liquid.vapor_pressure;
        solution.set(flashing, flashes);
        solution.set(cavitating, cavitates);
        solution.note("Vapour pressure at the inlet", Measure{liquid.vapor_pressure, Quantity::pressure});
        if (!is_described() || !(flashes || cavitates)) return;
        solution.warn(Warning::Kind::operation,
                      fmt::format("the liquid {} is below its vapour pressure of {}",
                                  flashes ? "flashes: the outlet" : "cavitates: the vena contracta",
                                  pressure_text(liquid.vapor_pressure)));
    }

    /// The standard's FF counts on a liquid staying whole below its vapour pressure. Where the inlet
    /// is close to boiling that is most of its answer, and a trace of vapour would undo it.
    void warn_of_early_boiling(const Liquid& liquid, double kv, double drop, Solution& solution) const {
        constexpr double notable = 1.2;
        if (service_.pressure - drop > liquid.vapor_pressure) return;
        try {
            const double at_equilibrium =
                size_valve(body_, homogeneous_service(unit_.stream(inlet)), mass_flow_, drop);
            if (at_equilibrium < notable * kv) return;
            solution.warn(Warning::Kind::accuracy,
                          fmt::format("IEC 60534's Kv of {:.4g} assumes that the liquid boils late; if it "
                                      "boils at once, the flow needs Kv {:.4g}",
                                      kv, at_equilibrium));
        } catch (const Error& error) {
            error.rethrow_if_fatal();  // otherwise the standard's answer stands without a second opinion
        }
    }

    void report_terms(const Passage& terms, Solution& solution) const {
        const auto note_input = [&](const Parameter& parameter) {
            solution.note(fmt::format("{}{}", parameter.name, unit_.is_set(parameter) ? "" : " (assumed)"),
                          Measure{unit_[parameter]});
        };
        solution.note("Inlet density",
                      Measure{service_.density / molar_mass_, Quantity::molar_density, molar_mass_});
        const Gas* gas = std::get_if<Gas>(&service_.medium);
        if (gas != nullptr) solution.note("Isentropic exponent", Measure{gas->exponent});
        if (gas == nullptr) note_input(recovery);
        if (!std::holds_alternative<Liquid>(service_.medium)) {
            note_input(choking_ratio);
            solution.note("Expansion factor Y", Measure{terms.Y});
        }
        if (terms.FP != 1) solution.note("Piping geometry factor FP", Measure{terms.FP});
        if (terms.reynolds) solution.note("Valve Reynolds number", Measure{*terms.reynolds});
        if (terms.FR != 1) solution.note("Reynolds number factor FR", Measure{terms.FR});
    }

    void warn_of_method(const Passage& terms, double kv, Solution& solution) const {
        const bool homogeneous = is_homogeneous();
        if (homogeneous && (several_phases_ || is_described())) {
            solution.warn(
                Warning::Kind::accuracy,
                fmt::format(
                    "IEC 60534 does not cover {}; the valve is sized by the homogeneous equilibrium model",
                    several_phases_ ? "a two-phase inlet" : "so dense a fluid"));
        }
        if (!is_described()) return;
        if (terms.choked) {
            solution.warn(Warning::Kind::operation,
                          fmt::format("the flow is choked: it does not rise once the outlet is below {}",
                                      pressure_text(service_.pressure - terms.choking_drop)));
        }
        if (!homogeneous && !service_.viscosity) {
            solution.warn(Warning::Kind::unavailable,
                          "the material gives no viscosity, so the flow is taken as turbulent");
        }
        if (terms.FR < 1 && !body_.diameter) {
            solution.warn(Warning::Kind::accuracy,
                          "the flow is not turbulent, so Kv depends on the valve's size: give valveDiameter");
        }
        if (!fits_body(body_, kv)) {
            solution.warn(Warning::Kind::range,
                          fmt::format("Kv {:.6g} is beyond what IEC 60534 covers for a valve of {:.4g} mm",
                                      kv, 1e3 * *body_.diameter));
        }
    }

    const Unit& unit_;
    Body body_;
    Service service_;
    double molar_mass_ = 0, mass_flow_ = 0;
    bool several_phases_ = false;
};

}  // namespace

double rated_drop(const Unit& unit) {
    try {
        return Sizing(unit).rate();
    } catch (const Error& error) {
        if (error.kind() != Error::Kind::unavailable) throw;
        throw Error(error.kind(),
                    fmt::format("the outlet pressure cannot be found from Kv: {}", error.what()));
    }
}

void add_sizing(const Unit& unit, double drop, Solution& solution) {
    std::optional<Sizing> sizing;
    try {
        sizing.emplace(unit);
        sizing->report(drop, solution);
    } catch (const Error& error) {
        error.rethrow_if_fatal();
        if (sizing && error.kind() == Error::Kind::no_solution) throw;
        solution.warn(Warning::Kind::unavailable, fmt::format("sizing is skipped: {}", error.what()));
    }
}

}  // namespace isenthalp::unitops::valve
