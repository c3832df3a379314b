/// Finds a place for the text beside each marked point of a plot, so that no two texts overlap.
#pragma once

#include <vector>

#include "plugin/host/report/plot.hpp"

namespace isenthalp::host {

struct PlacedAnnotation {
    const Annotation* note;
    double across;  ///< from the point, in characters; text to its left ends there
    double up;      ///< in lines
};

/// Leaves out the points that the axes cannot show.
std::vector<PlacedAnnotation> place_annotations(const Plot& plot);

}  // namespace isenthalp::host
