/// Charts, drawn by gnuplot.
#pragma once

#include <cmath>
#include <string>
#include <vector>

namespace isenthalp::host {

struct Series {
    enum class Style { line, thick_line, dashed_line, faint_line, points, open_points };

    std::string name;          ///< empty keeps it out of the legend
    std::vector<double> x, y;  ///< NaN breaks a line
    Style style = Style::line;
    int colour = -1;  ///< series of one number share a colour; by default each has its own
};

struct Axis {
    std::string label;
    bool logarithmic = false;
    double low = 0, high = 0;  ///< if they are equal, the data decide

    bool can_show(double value) const { return std::isfinite(value) && (!logarithmic || value > 0); }
};

/// Text beside a point.
struct Annotation {
    std::string text;
    double x, y;
};

struct Plot {
    std::string title;
    Axis x, y;
    std::vector<Series> series = {};
    std::vector<Annotation> annotations = {};
    int width = 760, height = 520;  ///< pixels
};

/// An <svg> element, which is also a whole file. Any text is safe in it. Throws std::runtime_error
/// if there is no point to draw, or if gnuplot is missing, saying what to install.
std::string plot_svg(const Plot& plot);

}  // namespace isenthalp::host
