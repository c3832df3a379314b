// The tables that the build makes from charts/*.csv: Cp - Cp* in Btu/(lbmol R), against Tr and Pr.
#pragma once

#include <span>

namespace isenthalp::thermo {

struct ChartReading {
    double Tr, Pr, value;
};

/// Weiss's chart is a grid: `weiss_chart()[i][j]` is at `weiss_Tr()[i]` and `weiss_Pr()[j]`.
/// It is 0 where he gives nothing.
std::span<const std::span<const double>> weiss_chart();
std::span<const double> weiss_Tr();
std::span<const double> weiss_Pr();

/// A few isotherms each, sorted by Tr and then Pr.
std::span<const ChartReading> edmister_chart();
std::span<const ChartReading> watson_smith_chart();

}  // namespace isenthalp::thermo
