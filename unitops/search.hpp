/// Searches along one variable.
#pragma once

#include <functional>
#include <vector>

#include "unitops/fluid.hpp"

namespace isenthalp::unitops {

struct Point {
    double x;
    double value;
};

/// A root of `function` between two points at which its signs differ, to `bits` binary digits.
double find_root(const std::function<double(double)>& function, Point low, Point high, int bits);

/// A local minimum between `low` and `high`.
Point find_minimum(const std::function<double(double)>& function, double low, double high);

struct Sample {
    double position;  ///< from 0 to 1
    State state;
};

/// States at the ends of equal intervals from 0 to 1, and on both sides of each change of phases,
/// within `resolution` of it. Those changes are where a temperature profile has its corners.
std::vector<Sample> trace_states(const std::function<State(double)>& state_at, int intervals,
                                 double resolution);

}  // namespace isenthalp::unitops
