// The worked examples of IEC 60534-8-3:2010 (table A.1) and IEC 60534-8-4 (table A.1), as read in the tests
// of the open programs phonometry and fluids.
#include <catch2/catch.hpp>
#include <cmath>

#include "unitops/noise/gas.hpp"
#include "unitops/noise/liquid.hpp"

namespace noise = isenthalp::unitops::noise;

namespace {

struct GasExample {
    double mass_flow, outlet_pressure, cv, valve_outlet, bore;
    int regime;
    double sound_power, internal_level, level;
};

/// The standard's examples keep the inlet's temperature, 450 K, and take the outlet as an ideal gas.
noise::GasValve example_valve(const GasExample& example) {
    constexpr double exponent = 1.22, molar_mass = 0.0198;
    return {.mass_flow = example.mass_flow,
            .inlet_pressure = 10e5,
            .outlet_pressure = example.outlet_pressure,
            .inlet_density = 5.3,
            .exponent = exponent,
            .outlet_density = 5.3 * example.outlet_pressure / 10e5,
            .outlet_sound_speed = std::sqrt(exponent * 8.314 * 450 / molar_mass),
            .cv = example.cv,
            .recovery = 0.792 / 0.984,
            .Fd = 0.29595,
            .efficiency = -3.8,
            .strouhal = 0.2,
            .contraction = 0.93,
            .outlet_diameter = example.valve_outlet};
}

}  // namespace

TEST_CASE("a gas valve's noise is that of the standard's six examples") {
    const GasExample example = GENERATE(GasExample{2.22, 7.2e5, 90, 0.1, 0.2031, 1, 22.3, 155.3, 92},
                                        GasExample{2.29, 6.9e5, 90, 0.1, 0.2031, 2, 30.4, 156.5, 93},
                                        GasExample{2.59, 4.8e5, 90, 0.1, 0.2031, 3, 141.3, 161.7, 98},
                                        GasExample{1.18, 4.2e5, 40, 0.2031, 0.2031, 4, 86.1, 158.8, 94},
                                        GasExample{1.19, 0.5e5, 40, 0.2031, 0.2031, 5, 291.9, 157, 97},
                                        GasExample{0.89, 0.5e5, 30, 0.1, 0.15, 5, 218.3, 158.4, 94});
    const noise::GasNoise found = noise::gas_noise(example_valve(example), {example.bore, 0.008, 8000});
    CHECK(found.regime == example.regime);
    CHECK(found.sound_power == Approx(example.sound_power).epsilon(0.005));
    CHECK(found.internal_level == Approx(example.internal_level).margin(0.1));
    CHECK(found.level == Approx(example.level).margin(0.5));  // printed to a whole decibel
}

TEST_CASE("a gas pipe's wall holds back what table A.2 prints, in every band") {
    constexpr std::pair<double, double> bands[] = {
        {12.5, -94.1},  {16, -92},      {20, -90},     {25, -88.1},   {31.5, -86.1}, {40, -84.1},
        {50, -82.2},    {63, -80.2},    {80, -78.1},   {100, -76.2},  {125, -74.3},  {160, -72.2},
        {200, -70.4},   {250, -68.5},   {315, -66.5},  {400, -64.5},  {500, -62.6},  {630, -60.7},
        {800, -58.7},   {1000, -56.9},  {1250, -55.1}, {1600, -53},   {2000, -51.2}, {2500, -49.4},
        {3150, -51.1},  {4000, -52.8},  {5000, -54.4}, {6300, -56.1}, {8000, -57.9}, {10000, -60},
        {12500, -62.2}, {16000, -64.6}, {20000, -66.8}};
    noise::GasValve valve{};
    valve.outlet_density = 11.1;
    valve.outlet_sound_speed = 408;
    valve.outlet_diameter = 0.2;
    for (const auto& [frequency, loss] : bands)
        CHECK(noise::gas_transmission_loss(valve, {0.2, 0.008, 8000}, frequency) == Approx(loss).margin(0.1));
}

TEST_CASE("a liquid valve's noise is that of the standard's three examples") {
    struct Example {
        double mass_flow, outlet_pressure, added_to_xfz;
        double onset, stream_power, sound_power, internal_level, level;
    };
    const Example example = GENERATE(Example{30, 8e5, 0, 0.2386, 6018.05, 0.00234, 149.596, 65.47},
                                     Example{40, 6.5e5, 0, 0.2386, 14042.1, 0.01158, 156.543, 81.58},
                                     Example{40, 6.5e5, 0.1, 0.3324, 14042.1, 0.00729, 154.532, 69.94});
    const double onset =
        noise::xfz_at_pressure(noise::estimated_xfz(90, 0.92, 0.42) + example.added_to_xfz, 10e5);
    CHECK(onset == Approx(example.onset).margin(1e-4));
    const noise::LiquidNoise found =
        noise::liquid_noise({example.mass_flow, 10e5, example.outlet_pressure, 2320, 997, 1400, 90, 0.92,
                             0.42, -4.6, onset, 0.1, 0.1},
                            {0.1071, 0.0036, 7800});
    CHECK(found.stream_power == Approx(example.stream_power).epsilon(1e-4));
    // These two were printed in the edition of 2005, which has 2.5e-5 where that of 2015 has 10^-4.6.
    const double edition = std::pow(10, -4.6) / 2.5e-5;
    CHECK(found.sound_power == Approx(edition * example.sound_power).epsilon(0.003));
    CHECK(found.internal_level == Approx(example.internal_level + 10 * std::log10(edition)).margin(0.005));
    CHECK(found.level == Approx(example.level).margin(0.05));
}
