#include "plugin/host/report/trim_chart.hpp"

#include <algorithm>
#include <cmath>

#include "plugin/host/devices/datasheet.hpp"
#include "plugin/host/devices/parameters.hpp"
#include "plugin/host/report/html.hpp"
#include "plugin/host/report/plot.hpp"

namespace isenthalp::host {
namespace {

/// The inherent characteristic, in per cent on both axes.
struct Trim {
    bool is_linear;
    double rangeability;

    bool operator==(const Trim&) const = default;
    double at(double travel) const {
        return is_linear ? travel : 100 * std::pow(rangeability, travel / 100 - 1);
    }
};

Series trim_curve(const Trim& trim, int colour) {
    Series curve{"", {}, {}, Series::Style::line, colour};
    for (int travel = 0; travel <= 100; ++travel) {
        curve.x.push_back(travel);
        curve.y.push_back(trim.at(travel));
    }
    return curve;
}

}  // namespace

std::string trim_chart(std::span<const CaseView> cases) {
    Plot plot{.title = "Openings on the trim's curve",
              .x = {"Opening, %", false, 0, 100},
              .y = {"Kv, % of fully open", false, 0, 100},
              .width = 500,
              .height = 300};
    std::vector<Trim> trims;
    Series points{"", {}, {}, Series::Style::points, 1};
    for (const CaseView& one : cases) {
        const std::optional<double> opening = case_opening(one);
        if (!opening) continue;
        const Trim trim{parameter_value(*one.unit, "characteristic") == 0,
                        *parameter_value(*one.unit, "rangeability")};
        if (std::ranges::count(trims, trim) == 0) {
            plot.series.push_back(trim_curve(trim, static_cast<int>(2 * trims.size())));
            trims.push_back(trim);
        }
        points.x.push_back(100 * *opening);
        points.y.push_back(trim.at(100 * *opening));
        if (!one.name.empty()) plot.annotations.push_back({one.name, points.x.back(), points.y.back()});
    }
    if (trims.empty()) {
        return html_element(
            "p", "No opening is drawn. That takes a flow, and the Kv or Cv of a valve that can control it.");
    }
    plot.series.push_back(std::move(points));
    return plot_svg(plot);
}

}  // namespace isenthalp::host
