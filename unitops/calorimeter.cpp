/// The throttling calorimeter. A sample of a wet line is throttled until it is superheated, where
/// its temperature and pressure give its enthalpy, which is also the line's. The calculation runs
/// against the flow, so the reading is the inlet.
#include <fmt/core.h>

#include "unitops/fluid.hpp"
#include "unitops/unit.hpp"

namespace isenthalp::unitops {
namespace calorimeter {
namespace {

/// K. With less, the error of a thermometer can hide a wet sample.
constexpr double safe_superheat = 2;

constexpr Port reading{"reading", "The throttled sample, at its measured temperature and pressure",
                       Port::Direction::in};
constexpr Port line{"line", "The sample as it was in the line", Port::Direction::out, true};

constexpr Parameter line_pressure{"linePressure", "Pressure in the line", Quantity::pressure, above_zero};
constexpr Parameter quality = result("quality", "Quality in the line, by mass");
constexpr Parameter line_temperature =
    result("lineTemperature", "Temperature in the line", Quantity::temperature);
constexpr Parameter superheat =
    result("superheat", "Superheat of the reading", Quantity::temperature_difference);

constexpr const Port* ports[] = {&reading, &line};
constexpr const Parameter* parameters[] = {&line_pressure, &quality, &line_temperature, &superheat};

void check(const Unit& unit) { unit.require_one_of({&line_pressure}); }

/// Throws Error unless it is positive.
double superheat_of(Fluid& fluid) {
    constexpr double rounding = 1e-6;  // K
    const State& sample = fluid.inlet();
    const double dew = fluid.flash(at_pressure(sample.pressure, Property::vapor_fraction, 1)).temperature;
    if (sample.is_all(Phase::vapor) && sample.temperature > dew + rounding) return sample.temperature - dew;
    throw Error(Error::Kind::no_solution,
                fmt::format("the reading of {} is not superheated, so it does not fix the enthalpy: at {} it "
                            "must be above {}",
                            temperature_text(sample.temperature), pressure_text(sample.pressure),
                            temperature_text(dew)));
}

void solve(const Unit& unit, Solution& solution) {
    Fluid fluid(unit.stream(reading));
    const State& sample = fluid.inlet();
    if (unit[line_pressure] <= sample.pressure) {
        throw Error(Error::Kind::no_solution,
                    fmt::format("the line's pressure, {}, must be above the reading's, {}",
                                pressure_text(unit[line_pressure]), pressure_text(sample.pressure)));
    }
    const double margin = superheat_of(fluid);
    const State in_line = fluid.flash_enthalpy(unit[line_pressure], sample.enthalpy);
    if (margin < safe_superheat) {
        solution.warn(Warning::Kind::accuracy,
                      fmt::format("the reading has only {} of superheat, so the sample may be wet",
                                  temperature_difference_text(margin)));
    }
    if (in_line.phases.size() == 1) {
        solution.warn(Warning::Kind::operation, "the line is not wet: it holds a single phase");
    }
    solution.set(quality, fluid.quality());
    solution.set(line_temperature, in_line.temperature);
    solution.set(superheat, margin);
    if (unit.is_connected(line)) {
        solution.send({&line, fluid.flow(), fluid.composition(), unit[line_pressure], sample.enthalpy});
    }
}

}  // namespace
}  // namespace calorimeter

const UnitType calorimeter_type{
    "calorimeter",      "Throttling calorimeter: the quality in a line, from a superheated reading",
    calorimeter::ports, calorimeter::parameters,
    calorimeter::check, calorimeter::solve};

}  // namespace isenthalp::unitops
