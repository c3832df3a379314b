#pragma once

#include <cmath>
#include <cstddef>

namespace isenthalp::host {

/// Running statistics of errors. Each is NaN until there is one.
class Errors {
public:
    void add(double error, std::size_t line) {
        if (!std::isfinite(error)) return;
        if (count_++ == 0 || std::abs(error) > std::abs(worst_)) {
            worst_ = error;
            worst_line_ = static_cast<double>(line);
        }
        sum_ += error;
        absolute_sum_ += std::abs(error);
    }

    std::size_t count() const { return count_; }
    double mean_absolute() const { return average(absolute_sum_); }
    double bias() const { return average(sum_); }
    /// With its sign.
    double worst() const { return worst_; }
    double worst_line() const { return worst_line_; }

private:
    double average(double sum) const { return count_ == 0 ? NAN : sum / static_cast<double>(count_); }

    std::size_t count_ = 0;
    double sum_ = 0, absolute_sum_ = 0, worst_ = NAN, worst_line_ = NAN;
};

}  // namespace isenthalp::host
