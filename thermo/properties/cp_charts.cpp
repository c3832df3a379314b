// All three charts are interpolated in the logarithms of Tr, Pr and the value, by Hermite's cubics.
#include "thermo/properties/cp_charts.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "thermo/data/charts.hpp"
#include "thermo/models/common/scope.hpp"

namespace isenthalp::thermo {
namespace {

constexpr double btu_per_lbmol_rankine = 4.1868;  // J/(mol K)
/// Rounding must not push a state on the chart's edge off it.
constexpr double chart_edge_tolerance = 1e-6;

/// One row or column of a chart: `at(k)` is a reading's abscissa and value, which is 0 if there is none.
template <class Line>
double log_slope(Line at, std::ptrdiff_t k) {
    const auto has = [&](std::ptrdiff_t i) { return at(i).second > 0; };
    const auto width = [&](std::ptrdiff_t i) { return std::log(at(i + 1).first / at(i).first); };
    const auto chord = [&](std::ptrdiff_t i) { return std::log(at(i + 1).second / at(i).second) / width(i); };
    // The slope of the parabola through three neighbouring readings, centred on k where it can be.
    const std::ptrdiff_t first = !has(k - 1) ? k : has(k + 1) ? k - 1 : k - 2;
    const double bend = (chord(first + 1) - chord(first)) / (width(first) + width(first + 1));
    return chord(first) + bend * (2 * std::log(at(k).first / at(first).first) - width(first));
}

/// A reading's share in an interpolation: the weights of its logarithm and of its log_slope.
struct ChartWeight {
    std::ptrdiff_t index;
    double value, slope;
};

/// The readings on either side of x. On a reading, the second has no weight.
template <class Abscissa>
std::optional<std::array<ChartWeight, 2>> chart_weights(Abscissa at, std::ptrdiff_t count, double x) {
    for (std::ptrdiff_t k = 0; k < count; ++k) {
        if (std::abs(x / at(k) - 1) < chart_edge_tolerance) return {{{{k, 1, 0}, {k, 0, 0}}}};
        if (!(x < at(k))) continue;
        if (k == 0) break;
        const double width = std::log(at(k) / at(k - 1));
        const double t = std::log(x / at(k - 1)) / width;
        const double u = 1 - t;
        return {{{{k - 1, u * u * (1 + 2 * t), width * t * u * u},
                  {k, t * t * (1 + 2 * u), -width * t * t * u}}}};
    }
    return std::nullopt;
}

std::optional<double> read_weiss(double Tr, double Pr) {
    const auto rows =
        chart_weights([](std::ptrdiff_t i) { return weiss_Tr()[i]; }, std::ssize(weiss_Tr()), Tr);
    const auto columns =
        chart_weights([](std::ptrdiff_t j) { return weiss_Pr()[j]; }, std::ssize(weiss_Pr()), Pr);
    if (!rows || !columns) return std::nullopt;
    double ln_value = 0;
    for (const ChartWeight& row : *rows) {
        for (const ChartWeight& column : *columns) {
            const double node = weiss_chart()[row.index][column.index];
            if (node == 0) return std::nullopt;
            const auto isobar = [&](std::ptrdiff_t i) {
                const bool inside = i >= 0 && i < std::ssize(weiss_Tr());
                return inside ? std::pair{weiss_Tr()[i], weiss_chart()[i][column.index]}
                              : std::pair{0.0, 0.0};
            };
            const auto isotherm = [&](std::ptrdiff_t j) {
                const bool inside = j >= 0 && j < std::ssize(weiss_Pr());
                return inside ? std::pair{weiss_Pr()[j], weiss_chart()[row.index][j]} : std::pair{0.0, 0.0};
            };
            ln_value += row.value * column.value * std::log(node) +
                        row.slope * column.value * log_slope(isobar, row.index) +
                        row.value * column.slope * log_slope(isotherm, column.index);
        }
    }
    return std::exp(ln_value);
}

/// Four isotherms are too far apart to interpolate between.
std::optional<double> read_isotherm(std::span<const ChartReading> chart, double Tr, double Pr) {
    const auto is_on = [&](const ChartReading& reading) { return std::abs(Tr / reading.Tr - 1) <= 1e-3; };
    const auto first = std::find_if(chart.begin(), chart.end(), is_on);
    const std::ptrdiff_t count = std::find_if_not(first, chart.end(), is_on) - first;
    const auto weights = chart_weights([&](std::ptrdiff_t k) { return first[k].Pr; }, count, Pr);
    if (!weights) return std::nullopt;
    const auto isotherm = [&](std::ptrdiff_t k) {
        return k >= 0 && k < count ? std::pair{first[k].Pr, first[k].value} : std::pair{0.0, 0.0};
    };
    double ln_value = 0;
    for (const ChartWeight& weight : *weights) {
        ln_value += weight.value * std::log(first[weight.index].value) +
                    weight.slope * log_slope(isotherm, weight.index);
    }
    return std::exp(ln_value);
}

}  // namespace

std::optional<double> chart_cp_departure(CpChart chart, double Tr, double Pr) {
    const std::optional<double> value = chart == CpChart::weiss ? read_weiss(Tr, Pr)
                                        : chart == CpChart::edmister
                                            ? read_isotherm(edmister_chart(), Tr, Pr)
                                            : read_isotherm(watson_smith_chart(), Tr, Pr);
    if (!value) return std::nullopt;
    return *value * btu_per_lbmol_rankine;
}

std::optional<Failure> read_chart(CpChart chart, const Package& package, const Phase& phase,
                                  double& cp_departure, Warnings& warnings) {
    const auto [Tc, Pc] = kay_constants(package.compounds(), phase.x);
    const std::optional<double> value = chart_cp_departure(chart, phase.T / Tc, phase.P / Pc);
    if (!value) {
        const char* where =
            chart == CpChart::weiss ? "Weiss's chart" : "the tabulated isotherms (Tr = 1, 1.2, 1.5 and 2.5)";
        return Failure{Failure::Kind::unavailable,
                       {"Tr = {1:.4g} and Pr = {2:.4g} lie off {0}", where, phase.T / Tc, phase.P / Pc}};
    }
    if (const char* polar = find_polar_compound(package.compounds(), phase.x)) {
        warnings.add(Warning::Kind::accuracy,
                     {"the charts of Cp are for non-polar gases, and {0} is polar", polar});
    }
    cp_departure = *value;
    return std::nullopt;
}

}  // namespace isenthalp::thermo
