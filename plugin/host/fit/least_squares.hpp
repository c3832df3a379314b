#pragma once

#include <functional>
#include <span>
#include <vector>

namespace isenthalp::host {

/// The c that minimises |A c - y|, where `rows` are those of A. Throws text::InputError if the data
/// cannot fix every coefficient.
std::vector<double> least_squares(const std::vector<std::vector<double>>& rows, std::span<const double> y);

class Polynomial {
public:
    explicit Polynomial(std::vector<double> coefficients) : coefficients_(std::move(coefficients)) {}
    static Polynomial fit(std::span<const double> x, std::span<const double> y, int degree);

    double operator()(double x) const;
    Polynomial derivative() const;
    /// From 0.
    Polynomial integral() const;
    /// The constant first.
    const std::vector<double>& coefficients() const { return coefficients_; }

private:
    std::vector<double> coefficients_;
};

/// Where `f` crosses zero between two positive bounds, in rising order. Poles are left out.
std::vector<double> find_roots(const std::function<double(double)>& f, double low, double high);

}  // namespace isenthalp::host
