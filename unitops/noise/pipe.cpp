#include "unitops/noise/pipe.hpp"

#include <cmath>
#include <numbers>

namespace isenthalp::unitops::noise {
namespace {

struct Band {
    double frequency;
    double a_weight;  ///< dB
};

/// The nominal third-octave bands and their A-weights, as in table 7 of IEC 60534-8-3:2010.
constexpr Band bands[] = {
    {12.5, -63.4}, {16, -56.7},   {20, -50.5},   {25, -44.7},   {31.5, -39.4}, {40, -34.6},  {50, -30.2},
    {63, -26.2},   {80, -22.5},   {100, -19.1},  {125, -16.1},  {160, -13.4},  {200, -10.9}, {250, -8.6},
    {315, -6.6},   {400, -4.8},   {500, -3.2},   {630, -1.9},   {800, -0.8},   {1000, 0},    {1250, 0.6},
    {1600, 1},     {2000, 1.2},   {2500, 1.3},   {3150, 1.2},   {4000, 1},     {5000, 0.5},  {6300, -0.1},
    {8000, -1.1},  {10000, -2.5}, {12500, -4.3}, {16000, -6.6}, {20000, -9.3}};

}  // namespace

double ring_frequency(const Pipe& pipe) { return sound_speed_in_steel / (std::numbers::pi * pipe.bore); }

double jet_diameter(double cv, double recovery, double Fd) { return 0.0046 * Fd * std::sqrt(cv * recovery); }

double internal_level(double sound_power, double density, double sound_speed, const Pipe& pipe) {
    return 10 * std::log10(3.2e9 * sound_power * density * sound_speed / (pipe.bore * pipe.bore));
}

double external_level(const Pipe& pipe, const std::function<double(double)>& through_wall) {
    double power = 0;
    for (const auto [frequency, a_weight] : bands)
        power += std::pow(10, (through_wall(frequency) + a_weight) / 10);
    // The sound spreads from the wall to a cylinder 1 m wider on each side.
    const double outside = pipe.bore + 2 * pipe.wall;
    return 10 * std::log10(power * outside / (outside + 2));
}

}  // namespace isenthalp::unitops::noise
