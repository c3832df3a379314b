// Timing that holds up on a busy machine, and the tables that report it.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace isenthalp::bench {

struct Options {
    std::size_t states = 1000;               ///< for each fluid
    int passes = 5;                          ///< over all the states; the quickest counts
    std::string thermopack, coolprop, aga8;  ///< paths of the peers' libraries; empty if absent
};

/// Solves one state and returns a number to compare, or NaN if it fails.
using Solver = std::function<double(std::size_t state)>;

/// Microseconds of this thread's processor time, or of the wall's, for the quickest of some passes.
double best_microseconds(int passes, const std::function<void()>& pass, bool wall_clock = false);

/// Microseconds for one state, on average.
double mean_microseconds(const Solver& solver, std::size_t states, int passes);

/// The 99th percentile over the states, each at its quickest.
double p99_microseconds(const Solver& solver, std::size_t states, int passes);

/// Two solvers, timed in turn on the states that both solve. Without a peer its figures are NaN.
struct Race {
    Race(const Solver& our_solver, const Solver& peer_solver, std::size_t states, int passes);

    [[nodiscard]] double ratio() const { return peer / ours; }
    /// The largest difference of the answers, and how many exceed `tolerance` or failed.
    [[nodiscard]] std::string agreement(double tolerance) const;

    double ours, peer;  ///< microseconds for one state
    std::vector<double> differences;
    std::size_t our_failures = 0, peer_failures = 0;
};

double geometric_mean(const std::vector<double>& values);

/// Three significant digits, or a dash for NaN.
std::string figure(double value);

/// Prints a Markdown table row by row, so that a long run shows its progress.
void print_heading(const std::string& title, const std::vector<std::string>& columns);
void print_row(const std::vector<std::string>& cells);

}  // namespace isenthalp::bench
