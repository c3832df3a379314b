#include "plugin/host/report/annotations.hpp"

#include <algorithm>
#include <limits>

#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

/// Sizes in pixels, as gnuplot draws them: a character, a line, and what the axes and titles take.
constexpr double character_width = 8, line_height = 19, side_margins = 110, top_and_bottom_margins = 130;

/// Turns a value into pixels from the start of its axis. It is an estimate, since gnuplot rounds the range.
class PixelScale {
public:
    PixelScale(const Plot& plot, const Axis& axis, std::vector<double> Series::*values, double length)
        : logarithmic_(axis.logarithmic), length_(length) {
        for (const Series& series : plot.series) {
            for (const double value : series.*values) {
                if (!axis.can_show(value)) continue;
                low_ = std::min(low_, value);
                high_ = std::max(high_, value);
            }
        }
        if (axis.low < axis.high) {
            low_ = axis.low;
            high_ = axis.high;
        }
    }

    double length() const { return length_; }
    double operator()(double value) const {
        if (!(low_ < high_)) return length_ / 2;
        return length_ * (logarithmic_ ? std::log(value / low_) / std::log(high_ / low_)
                                       : (value - low_) / (high_ - low_));
    }

private:
    bool logarithmic_;
    double length_;
    double low_ = std::numeric_limits<double>::infinity(), high_ = -std::numeric_limits<double>::infinity();
};

struct PixelBox {
    double left, right, bottom, top;

    bool overlaps(const PixelBox& other) const {
        return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }
};

PixelBox text_box(const PlacedAnnotation& placed, double x, double y) {
    const double width = character_width * static_cast<double>(text::display_width(placed.note->text));
    const double left = x + placed.across * character_width - (placed.across < 0 ? width : 0);
    const double middle = y + placed.up * line_height;
    return {left, left + width, middle - 0.45 * line_height, middle + 0.45 * line_height};
}

}  // namespace

std::vector<PlacedAnnotation> place_annotations(const Plot& plot) {
    const PixelScale across(plot, plot.x, &Series::x, plot.width - side_margins);
    const PixelScale up(plot, plot.y, &Series::y, plot.height - top_and_bottom_margins);
    std::vector<const Annotation*> shown;
    std::vector<PixelBox> taken;
    for (const Annotation& note : plot.annotations) {
        if (!plot.x.can_show(note.x) || !plot.y.can_show(note.y)) continue;
        shown.push_back(&note);
        constexpr double mark = 3;
        taken.push_back({across(note.x) - mark, across(note.x) + mark, up(note.y) - mark, up(note.y) + mark});
    }

    std::vector<PlacedAnnotation> placed;
    for (const Annotation* note : shown) {
        // The nearest places come first: below right, above left, above right, below left, then further out.
        std::vector<PlacedAnnotation> places;
        for (const double lines : {0.5, 1.5, 2.5}) {
            places.insert(
                places.end(),
                {{note, 0.8, -lines}, {note, -0.8, lines}, {note, 0.8, lines}, {note, -0.8, -lines}});
        }
        const auto box = [&](const PlacedAnnotation& place) {
            return text_box(place, across(note->x), up(note->y));
        };
        const auto free = std::ranges::find_if(places, [&](const PlacedAnnotation& place) {
            const PixelBox text = box(place);
            const bool is_inside = text.left >= 0 && text.right <= across.length() && text.bottom >= 0;
            return is_inside &&
                   std::ranges::none_of(taken, [&](const PixelBox& other) { return text.overlaps(other); });
        });
        placed.push_back(free == places.end() ? places.front() : *free);
        taken.push_back(box(placed.back()));
    }
    return placed;
}

}  // namespace isenthalp::host
