#include "thermo/models/multiparameter/reference/melting.hpp"

#include <algorithm>
#include <cmath>

namespace isenthalp::thermo {
namespace {

double melting_pressure(const MeltingLine::Part& part, double T) {
    const double ratio = T / part.T0;
    double P = part.P0;
    for (const auto [a, t] : part.terms) {
        P += a * (part.offset ? std::pow(std::max(ratio - 1, 0.0), t) : std::pow(ratio, t) - 1);
    }
    return P;
}

}  // namespace

std::optional<double> freezing_pressure(const MeltingLine& line, double T_triple, double T) {
    for (const MeltingLine::Part& part : line.parts) {
        if (T >= part.T_from && T <= part.T_to) return melting_pressure(part, T);
    }
    const MeltingLine::Part& first = line.parts.front();
    if (!(T > T_triple && T < first.T_from)) return std::nullopt;
    return melting_pressure(first, first.T_from) * (T - T_triple) / (first.T_from - T_triple);
}

std::optional<double> thawing_pressure(const MeltingLine& line, double T) {
    const MeltingLine::Part& first = line.parts.front();
    if (!(T <= first.T_from && T >= first.T_to)) return std::nullopt;
    return melting_pressure(first, T);
}

void warn_beyond_melting_line(const MeltingLine& line, double T_triple, double T, double P,
                              Warnings& warnings) {
    const std::optional<double> limit = freezing_pressure(line, T_triple, T);
    if (!limit || P <= *limit) return;
    warnings.add(Warning::Kind::range,
                 {"{0} at {1:.5g} K is solid above about {2:.4g} bar, where its equation does not hold",
                  line.compound, T, *limit / 1e5});
}

}  // namespace isenthalp::thermo
