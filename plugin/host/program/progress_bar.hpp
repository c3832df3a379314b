#pragma once

#include <chrono>
#include <cstddef>

namespace isenthalp::host {

/// Shows on standard error, if that is a terminal, once the work has taken a noticeable time.
class ProgressBar {
public:
    /// `output_is_standard`: rows go to standard output, so that on one terminal they would mix with the bar.
    explicit ProgressBar(bool output_is_standard);
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar();

    /// `share` is negative if the total is not known.
    void update(std::size_t rows, double share);

private:
    bool enabled_;
    bool shown_ = false;
    std::chrono::steady_clock::time_point last_drawn_ = std::chrono::steady_clock::now();
};

}  // namespace isenthalp::host
