#include "plugin/host/fit/fits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "plugin/host/fit/least_squares.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/numbers.hpp"

namespace isenthalp::host {
namespace {

constexpr double landmark_reach = 5;

template <class Function>
std::vector<double> mapped(std::vector<double> values, Function function) {
    for (double& value : values) value = function(value);
    return values;
}

double natural_log(double x) { return std::log(x); }

int chosen_degree(std::optional<int> degree, const Measurements& data, int usual) {
    return degree.value_or(std::clamp(static_cast<int>(data.x.size()) - 2, 1, usual));
}

std::string polynomial_text(const Polynomial& polynomial, std::string_view variable) {
    std::string sum;
    for (int power = 0; const double c : polynomial.coefficients()) {
        sum += power == 0 ? text::format_number(c, 10)
                          : fmt::format(" {} {} {}", c < 0 ? '-' : '+', text::format_number(std::abs(c), 10),
                                        variable);
        if (power > 1) sum += fmt::format("^{}", power);
        ++power;
    }
    return sum;
}

void add_landmarks(Fit& fit, const std::string& kind, const std::function<double(double)>& zero_there,
                   const Measurements& data) {
    const auto [low, high] = std::minmax_element(data.x.begin(), data.x.end());
    // A pressure of zero may be among the data, and the search needs a positive bound.
    const double from = std::max(*low, 1e-6 * *high) / landmark_reach;
    for (const double root : find_roots(zero_there, from, *high * landmark_reach))
        fit.landmarks.push_back({kind, root});
}

Fit with_virial_landmarks(Fit fit, const Measurements& data) {
    add_landmarks(fit, "boyle", fit.value, data);
    add_landmarks(fit, "inversion", fit.derived, data);
    return fit;
}

}  // namespace

Fit fit_virial_series(const Measurements& data, std::optional<int> degree) {
    const Polynomial b = Polynomial::fit(mapped(data.x, [](double t) { return 1 / t; }), data.y,
                                         chosen_degree(degree, data, 3));
    return with_virial_landmarks(
        {fmt::format("B = {}", polynomial_text(b, "(1/T)")), [b](double t) { return b(1 / t); },
         [b, slope = b.derivative()](double t) { return -slope(1 / t) / t - b(1 / t); }},
        data);
}

Fit fit_virial_ratio(const Measurements& data) {
    // Multiplied out, B = a + b T - c T B is linear in its coefficients.
    std::vector<std::vector<double>> rows;
    for (std::size_t i = 0; i < data.x.size(); ++i) rows.push_back({1, data.x[i], -data.x[i] * data.y[i]});
    const std::vector<double> k = least_squares(rows, data.y);
    const Polynomial above({k[0], k[1]}), below({1, k[2]});
    return with_virial_landmarks(
        {fmt::format("B = ({})/({})", polynomial_text(above, "T"), polynomial_text(below, "T")),
         [=](double t) { return above(t) / below(t); },
         [=](double t) { return (t * (k[1] - k[0] * k[2]) / below(t) - above(t)) / below(t); }},
        data);
}

Fit fit_isenthalp(const Measurements& data, std::optional<int> degree) {
    const int order = chosen_degree(degree, data, 4);
    const Polynomial direct = Polynomial::fit(data.x, data.y, order);
    Fit best{fmt::format("T = {}", polynomial_text(direct, "P")), direct, direct.derivative()};
    if (*std::min_element(data.x.begin(), data.x.end()) > 0) {
        const Polynomial t = Polynomial::fit(mapped(data.x, natural_log), data.y, order);
        const Fit in_logarithm{fmt::format("T = {}", polynomial_text(t, "(ln P)")),
                               [t](double p) { return t(std::log(p)); },
                               [slope = t.derivative()](double p) { return slope(std::log(p)) / p; }};
        // Where both pass through every point, rounding must not decide.
        constexpr double noticeable = 1e-6;  // K
        if (root_mean_square_error(in_logarithm, data) + noticeable < root_mean_square_error(best, data))
            best = in_logarithm;
    }
    add_landmarks(best, "inversion", best.derived, data);
    return best;
}

Fit fit_isenthalp_logarithm(const Measurements& data, std::optional<int> degree, const text::Unit& scale) {
    const std::vector<double> readings = mapped(data.y, [&](double t) { return scale.from_si(t); });
    if (*std::min_element(readings.begin(), readings.end()) <= 0 ||
        *std::min_element(data.x.begin(), data.x.end()) <= 0) {
        throw text::InputError("Koppany's form takes logarithms, so every reading must be above zero");
    }
    const Polynomial ln_t = Polynomial::fit(mapped(data.x, natural_log), mapped(readings, natural_log),
                                            chosen_degree(degree, data, 2));
    Fit fit{fmt::format("ln(T in its column's unit) = {}", polynomial_text(ln_t, "(ln P)")),
            [=](double p) { return scale.to_si(std::exp(ln_t(std::log(p)))); },
            [=, slope = ln_t.derivative()](double p) {
                return scale.scale * std::exp(ln_t(std::log(p))) * slope(std::log(p)) / p;
            }};
    add_landmarks(fit, "inversion", fit.derived, data);
    return fit;
}

Fit fit_departure(const Measurements& data, const std::vector<double>& cp, std::optional<int> degree) {
    const int order = chosen_degree(degree, data, 2);
    std::vector<double> enthalpy_slopes;
    enthalpy_slopes.reserve(cp.size());
    for (std::size_t i = 0; i < cp.size(); ++i) enthalpy_slopes.push_back(-cp[i] * data.y[i]);
    const Polynomial jt = Polynomial::fit(data.x, data.y, order);
    const Polynomial departure = Polynomial::fit(data.x, enthalpy_slopes, order).integral();
    Fit fit{fmt::format("jt = {}; h_dep = {}", polynomial_text(jt, "P"), polynomial_text(departure, "P")), jt,
            departure};
    add_landmarks(fit, "inversion", fit.value, data);
    add_landmarks(fit, "zero_departure", fit.derived, data);
    return fit;
}

double root_mean_square_error(const Fit& fit, const Measurements& data) {
    double sum = 0;
    for (std::size_t i = 0; i < data.x.size(); ++i) sum += std::pow(fit.value(data.x[i]) - data.y[i], 2);
    return std::sqrt(sum / static_cast<double>(data.x.size()));
}

}  // namespace isenthalp::host
