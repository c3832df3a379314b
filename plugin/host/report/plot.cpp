#include "plugin/host/report/plot.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <stdexcept>

#include "plugin/host/report/annotations.hpp"
#include "plugin/host/report/filter.hpp"
#include "plugin/host/report/labels.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

/// Okabe and Ito's colours, which the colour-blind can tell apart.
constexpr const char* plot_colours[] = {"#0072B2", "#D55E00", "#009E73", "#CC79A7",
                                        "#E69F00", "#56B4E9", "#222222"};

/// Empty if no point can be drawn.
std::string series_data(const Plot& plot, const Series& series) {
    std::string data;
    for (std::size_t i = 0; i < std::min(series.x.size(), series.y.size()); ++i) {
        if (plot.x.can_show(series.x[i]) && plot.y.can_show(series.y[i])) {
            data += fmt::format("{:.9g} {:.9g}\n", series.x[i], series.y[i]);
        } else if (!data.empty() && !data.ends_with("\n\n")) {
            data += '\n';
        }
    }
    return data;
}

std::string series_style(const Series& series, std::size_t position) {
    const std::size_t number = series.colour < 0 ? position : static_cast<std::size_t>(series.colour);
    const char* colour = plot_colours[number % std::size(plot_colours)];
    const std::size_t lap = number / std::size(plot_colours);
    switch (series.style) {
        case Series::Style::line:
            return fmt::format("lines lw 1.8 dt {} lc rgb '{}'", 1 + 3 * (lap % 2), colour);
        case Series::Style::thick_line: return fmt::format("lines lw 3 lc rgb '{}'", colour);
        case Series::Style::dashed_line: return fmt::format("lines lw 1.5 dt 2 lc rgb '{}'", colour);
        case Series::Style::faint_line: return "lines lw 1 lc rgb '#9aa4ae'";
        case Series::Style::points: return fmt::format("points pt 7 ps 0.8 lc rgb '{}'", colour);
        case Series::Style::open_points: break;
    }
    return fmt::format("points pt 6 ps 0.8 lw 1.5 lc rgb '{}'", colour);
}

std::string axis_settings(char name, const Axis& axis) {
    std::string script = axis.logarithmic ? fmt::format("set logscale {}\n", name) : "";
    if (axis.low < axis.high)
        script += fmt::format("set {}range [{:.9g}:{:.9g}]\n", name, axis.low, axis.high);
    return script;
}

std::string plot_settings(const Plot& plot, Labels& labels) {
    std::string script = fmt::format(
        "set terminal svg size {},{} noenhanced rounded font 'Helvetica,Arial,sans-serif,13' background "
        "'white'\n"
        "set border 3 lc rgb '#57606a'\nset tics nomirror out scale 0.6 textcolor rgb '#24292f'\n"
        "set grid lt 1 lw 0.6 lc rgb '#e1e4e8'\nset key below Left reverse samplen 2 height 1.2\n"
        "set title {}\nset xlabel {}\nset ylabel {}\n",
        plot.width, plot.height, labels.stand_in(plot.title), labels.stand_in(plot.x.label),
        labels.stand_in(plot.y.label));
    script += axis_settings('x', plot.x) + axis_settings('y', plot.y);
    if (!plot.annotations.empty() && !plot.x.logarithmic)
        script += "set offsets graph 0.02, graph 0.1, 0, 0\n";
    for (const PlacedAnnotation& placed : place_annotations(plot)) {
        script += fmt::format("set label {} at {:.9g},{:.9g} {} offset {},{} front\n",
                              labels.stand_in(placed.note->text), placed.note->x, placed.note->y,
                              placed.across < 0 ? "right" : "left", placed.across, placed.up);
    }
    return script;
}

}  // namespace

std::string plot_svg(const Plot& plot) {
    Labels labels;
    std::string script = plot_settings(plot, labels);
    std::vector<std::string> curves;
    for (std::size_t i = 0; i < plot.series.size(); ++i) {
        const Series& series = plot.series[i];
        const std::string data = series_data(plot, series);
        if (data.empty()) continue;
        script += fmt::format("$s{} << END\n{}END\n", i, data);
        curves.push_back(fmt::format("$s{} with {} title {}", i, series_style(series, i),
                                     series.name.empty() ? "''" : labels.stand_in(series.name)));
    }
    if (curves.empty()) throw std::runtime_error("there is no point to plot");
    script += fmt::format("plot {}\n", text::join(curves, ", "));
    const std::string drawn = run_filter({"gnuplot", "--default-settings", "gnuplot-nox"}, script);
    return labels.finish_svg(drawn, plot.title);
}

}  // namespace isenthalp::host
