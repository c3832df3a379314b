#include "plugin/host/fit/least_squares.hpp"

#include <fmt/core.h>

#include <Eigen/QR>
#include <boost/math/tools/roots.hpp>
#include <cmath>

#include "plugin/text/input_error.hpp"

namespace isenthalp::host {

std::vector<double> least_squares(const std::vector<std::vector<double>>& rows, std::span<const double> y) {
    const auto count = static_cast<Eigen::Index>(rows.size()),
               terms = static_cast<Eigen::Index>(rows.front().size());
    Eigen::MatrixXd matrix(count, terms);
    for (Eigen::Index i = 0; i < count; ++i) matrix.row(i) = Eigen::RowVectorXd::Map(rows[i].data(), terms);
    // Powers of a pressure differ by many orders, so each column is scaled to unit length.
    const Eigen::VectorXd scale = matrix.colwise().norm().cwiseInverse();
    matrix *= scale.asDiagonal();
    const Eigen::ColPivHouseholderQR<Eigen::MatrixXd> factors(matrix);
    if (!matrix.allFinite() || factors.rank() < terms) {
        throw text::InputError(fmt::format("this fit needs at least {} distinct points", terms));
    }
    const Eigen::VectorXd solution = factors.solve(Eigen::VectorXd::Map(y.data(), count)).cwiseProduct(scale);
    return {solution.begin(), solution.end()};
}

Polynomial Polynomial::fit(std::span<const double> x, std::span<const double> y, int degree) {
    std::vector<std::vector<double>> rows;
    for (const double value : x) {
        std::vector<double>& row = rows.emplace_back();
        for (int power = 0; power <= degree; ++power) row.push_back(std::pow(value, power));
    }
    return Polynomial(least_squares(rows, y));
}

double Polynomial::operator()(double x) const {
    double sum = 0;
    for (std::size_t i = coefficients_.size(); i > 0; --i) sum = sum * x + coefficients_[i - 1];
    return sum;
}

Polynomial Polynomial::derivative() const {
    std::vector<double> result;
    for (std::size_t i = 1; i < coefficients_.size(); ++i)
        result.push_back(static_cast<double>(i) * coefficients_[i]);
    return Polynomial(result);
}

Polynomial Polynomial::integral() const {
    std::vector<double> result{0};
    for (const double coefficient : coefficients_)
        result.push_back(coefficient / static_cast<double>(result.size()));
    return Polynomial(result);
}

std::vector<double> find_roots(const std::function<double(double)>& f, double low, double high) {
    constexpr int intervals = 4000;
    std::vector<double> roots;
    double left = low;
    for (int i = 1; i <= intervals; ++i) {
        const double right = low * std::pow(high / low, static_cast<double>(i) / intervals);
        const double at_left = f(left), at_right = f(right);
        if (std::isfinite(at_left + at_right) && (at_left < 0) != (at_right < 0)) {
            const double root =
                boost::math::tools::bisect(f, left, right, boost::math::tools::eps_tolerance<double>(48))
                    .first;
            if (std::abs(f(root)) < 1e-3 * std::abs(at_right - at_left)) roots.push_back(root);
        }
        left = right;
    }
    return roots;
}

}  // namespace isenthalp::host
