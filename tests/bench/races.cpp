#include <algorithm>
#include <cmath>

#include "tests/bench/peers.hpp"
#include "tests/bench/sections.hpp"

namespace isenthalp::bench {
namespace {

Solver mapped(const Solver& solver, double (*function)(double)) {
    if (!solver) return {};
    return [solver, function](std::size_t state) { return function(solver(state)); };
}

/// Programs label phases differently, but agree on the size of the smaller one.
double smaller_share(double fraction) { return std::min(fraction, 1 - fraction); }

void race_cubic_flash(const Options& options, int32_t given) {
    const bool tp = given == ISH_TEMPERATURE;
    print_heading(
        tp ? "Peng-Robinson TP flash, two phases allowed" : "Peng-Robinson PH flash, two phases allowed",
        {"fluid", "mean us", "99 % us", "batch us", "ThermoPack us", "ratio", "batch ratio",
         tp ? "largest difference in phase fraction" : "largest difference in T, K"});
    std::vector<double> ratios, batch_ratios, results;
    for (const Stream& stream : six_streams()) {
        const ish::Package package = package_of(stream, "pr");
        const Workload work = tp ? tp_states(package, stream, options.states, true)
                                 : throttle_states(package, stream, options.states);
        const Solver ours = our_solver(work, 2, {main_answer(given)});
        const Solver peer = thermopack_solver(options.thermopack, stream, work);
        const Race race(tp ? mapped(ours, smaller_share) : ours, tp ? mapped(peer, smaller_share) : peer,
                        work.size(), options.passes);
        const double batch = batch_microseconds(work, 2, main_answer(given), 0, options.passes, results);
        ratios.push_back(race.ratio());
        batch_ratios.push_back(race.peer / batch);
        print_row({stream.name, figure(race.ours),
                   figure(p99_microseconds(ours, work.size(), options.passes)), figure(batch),
                   figure(race.peer), figure(race.ratio()), figure(batch_ratios.back()),
                   race.agreement(tp ? 1e-5 : 0.01)});
    }
    print_row({"geometric mean", "", "", "", "", figure(geometric_mean(ratios)),
               figure(geometric_mean(batch_ratios)), ""});
}

void print_race_heading(const std::string& title, const std::string& peer, const std::string& answer) {
    print_heading(title,
                  {"fluid", "mean us", "99 % us", peer + " us", "ratio", "largest difference in " + answer});
}

void print_race(const std::string& name, const Solver& ours, const Solver& peer, std::size_t states,
                int passes, double tolerance) {
    const Race race(ours, peer, states, passes);
    print_row({name, figure(race.ours), figure(p99_microseconds(ours, states, passes)), figure(race.peer),
               figure(race.ratio()), race.agreement(tolerance)});
}

}  // namespace

void race_cubic(const Options& options) {
    race_cubic_flash(options, ISH_TEMPERATURE);
    race_cubic_flash(options, ISH_ENTHALPY);
}

void race_reference(const Options& options) {
    // Each stream bears a name that CoolProp knows.
    const Stream streams[] = {steam(),
                              {"CarbonDioxide", {"carbon dioxide"}, {1}, {225, 450}, {6e5, 200e5}, 6e5},
                              {"Nitrogen", {"nitrogen"}, {1}, {70, 300}, {1e5, 150e5}},
                              {"Ethylene", {"ethylene"}, {1}, {170, 400}, {1e5, 150e5}}};
    const auto logarithm = [](double rho) { return std::log(rho); };
    print_race_heading("Reference equations, TP flash", "CoolProp", "density, relative");
    for (const Stream& stream : streams) {
        const Workload work = tp_states(package_of(stream, "reference"), stream, options.states, false);
        print_race(stream.compounds[0], mapped(our_solver(work, 0, {overall(ISH_DENSITY)}), logarithm),
                   mapped(coolprop_solver(options.coolprop, stream.name, work), logarithm), work.size(),
                   options.passes, 1e-7);
    }
    print_race_heading("Reference equations, PH flash", "CoolProp", "T, K");
    for (const Stream& stream : streams) {
        const Workload work = throttle_states(package_of(stream, "reference"), stream, options.states);
        print_race(stream.compounds[0], our_solver(work, 0, {overall(ISH_TEMPERATURE)}),
                   coolprop_solver(options.coolprop, stream.name, work), work.size(), options.passes, 1e-4);
    }
}

void race_gerg(const Options& options) {
    print_race_heading("GERG-2008, one phase: density, h, s, cp, w and jt", "AGA8", "speed of sound, m/s");
    for (Stream stream : {lean_gas(), rich_gas()}) {
        stream.T = {270, 450};
        stream.P = {10e5, 300e5};
        const Workload work = tp_states(package_of(stream, "gerg2008"), stream, options.states, false);
        const Solver ours =
            our_solver(work, 1,
                       {overall(ISH_SPEED_OF_SOUND), overall(ISH_DENSITY), overall(ISH_ENTHALPY),
                        overall(ISH_ENTROPY), overall(ISH_CP), overall(ISH_JOULE_THOMSON)});
        print_race(stream.name, ours, aga8_solver(options.aga8, stream, work), work.size(), options.passes,
                   1e-5);
    }

    // CoolProp joins GERG-2008's mixing rules to the reference equations, so the answers differ a
    // little. It takes long enough that a few states and one pass must do.
    print_race_heading("GERG-2008, PH flash, two phases allowed", "CoolProp", "T, K");
    const std::pair<Stream, const char*> streams[] = {
        {lean_gas(), "Nitrogen&CarbonDioxide&Methane&Ethane&Propane"},
        {dense_co2(), "CarbonDioxide&Nitrogen&Argon&Methane"}};
    for (const auto& [stream, fluids] : streams) {
        const Workload work =
            throttle_states(package_of(stream, "gerg2008"), stream, options.states / 25 + 1);
        print_race(stream.name, our_solver(work, 2, {overall(ISH_TEMPERATURE)}),
                   coolprop_solver(options.coolprop, fluids, work), work.size(), 1, 0.1);
    }
}

}  // namespace isenthalp::bench
