/// Smooth curves through measurements, after C. R. Koppany, "Isenthalpic Throttling (Free Expansion)
/// and the Joule-Thomson Coefficient" (2014), illustrations 6 to 8. All values are molar SI.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "plugin/text/units.hpp"

namespace isenthalp::host {

struct Measurements {
    std::vector<double> x, y;
};

struct Landmark {
    std::string kind;
    double x;
};

struct Fit {
    std::string equation;
    std::function<double(double)> value;
    /// What the fit is for: jt times cp, jt, or the enthalpy departure.
    std::function<double(double)> derived;
    /// Within a factor of five of the data's range.
    std::vector<Landmark> landmarks = {};
};

/// Without a `degree`, these take the highest usual one that leaves a point to spare.

/// B(T) as a polynomial in 1/T. The derived value is T dB/dT - B, which is jt cp at zero pressure.
Fit fit_virial_series(const Measurements& data, std::optional<int> degree);
/// Koppany's B = (a + b T)/(1 + c T).
Fit fit_virial_ratio(const Measurements& data);

/// T(P) along an isenthalp, as a polynomial in P or in ln P, whichever lies closer.
Fit fit_isenthalp(const Measurements& data, std::optional<int> degree);
/// Koppany's ln t as a polynomial in ln P, where t is the reading in `scale`.
Fit fit_isenthalp_logarithm(const Measurements& data, std::optional<int> degree, const text::Unit& scale);

/// jt(P) along an isotherm, and h - h(ideal gas) = -integral of cp jt dP from zero pressure.
Fit fit_departure(const Measurements& data, const std::vector<double>& cp, std::optional<int> degree);

double root_mean_square_error(const Fit& fit, const Measurements& data);

}  // namespace isenthalp::host
