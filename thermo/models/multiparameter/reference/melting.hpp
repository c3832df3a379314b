// The melting lines of pure compounds, whose figures are in data/melting.json.
#pragma once

#include <optional>

#include "thermo/data/equations.hpp"
#include "thermo/notice.hpp"

namespace isenthalp::thermo {

/// The pressure above which the liquid freezes at T; nothing outside the line's range. A line that
/// starts warmer than `T_triple` is joined to zero pressure there by a straight piece.
std::optional<double> freezing_pressure(const MeltingLine& line, double T_triple, double T);

/// The pressure above which ice I, or a like solid, melts at a T below the triple point.
std::optional<double> thawing_pressure(const MeltingLine& line, double T);

/// Warns if the compound is solid at T and P.
void warn_beyond_melting_line(const MeltingLine& line, double T_triple, double T, double P,
                              Warnings& warnings);

}  // namespace isenthalp::thermo
