#include "thermo/properties/cp_charts.hpp"

#include <catch2/catch.hpp>
#include <cmath>

#include "thermo/data/charts.hpp"

namespace isenthalp::thermo {
namespace {

/// In the charts' own unit, or 0.
double chart_btu(CpChart chart, double Tr, double Pr) {
    return chart_cp_departure(chart, Tr, Pr).value_or(0) / 4.1868;
}

TEST_CASE("the charts pass through their readings") {
    for (std::size_t i = 0; i < std::size(weiss_Tr()); ++i) {
        for (std::size_t j = 0; j < std::size(weiss_Pr()); ++j) {
            CHECK(chart_btu(CpChart::weiss, weiss_Tr()[i] * (1 + 1e-15), weiss_Pr()[j]) ==
                  Approx(weiss_chart()[i][j]));
        }
    }
    for (const auto [Tr, Pr, value] : edmister_chart())
        CHECK(chart_btu(CpChart::edmister, Tr, Pr) == Approx(value));
    for (const auto [Tr, Pr, value] : watson_smith_chart())
        CHECK(chart_btu(CpChart::watson_smith, Tr, Pr) == Approx(value));
}

TEST_CASE("Weiss's chart is read as he read it") {
    // His table 14.
    const ChartReading readings[] = {{1.573, 1.221, 1.64}, {2.098, 5.08, 2.3},   {5.244, 11.92, 0.429},
                                     {1.107, 0.789, 4.93}, {1.291, 1.396, 4.90}, {3.383, 5.09, 0.61}};
    for (const auto [Tr, Pr, value] : readings)
        CHECK(chart_btu(CpChart::weiss, Tr, Pr) == Approx(value).epsilon(0.025));
}

TEST_CASE("Weiss's chart has no kink at a tabulated line") {
    const auto at = [](double Tr, double Pr) { return chart_btu(CpChart::weiss, Tr, Pr); };
    const double h = 1e-5;
    CHECK(at(1.5 + h, 2.5) - at(1.5, 2.5) == Approx(at(1.5, 2.5) - at(1.5 - h, 2.5)).epsilon(1e-3));
    CHECK(at(1.55, 4 + h) - at(1.55, 4) == Approx(at(1.55, 4) - at(1.55, 4 - h)).epsilon(1e-3));
}

TEST_CASE("the charts are not extrapolated") {
    const std::pair<double, double> outside[] = {{0.99, 0.5}, {1.05, 0.9}, {1.25, 2},  {1.45, 5}, {1.55, 11},
                                                 {2, 15.1},   {2, 0.19},   {4.2, 0.5}, {5.6, 1},  {NAN, 1}};
    for (const auto& [Tr, Pr] : outside) CHECK(!chart_cp_departure(CpChart::weiss, Tr, Pr));
    CHECK(!chart_cp_departure(CpChart::edmister, 1.3, 1));
    CHECK(!chart_cp_departure(CpChart::watson_smith, 1.2, 0.6));
    CHECK(chart_btu(CpChart::edmister, 2.5, 1.1) == Approx((0.231 + 0.277) / 2).epsilon(1e-3));
}

}  // namespace
}  // namespace isenthalp::thermo
