#include "plugin/host/program/progress_bar.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <string>

#include "plugin/host/program/terminal.hpp"

namespace isenthalp::host {
namespace {

constexpr std::chrono::milliseconds redraw_interval{200};
constexpr int bar_cells = 40;
constexpr int bar_line_width = 72;

}  // namespace

ProgressBar::ProgressBar(bool output_is_standard)
    : enabled_(errors_go_to_terminal() && !(output_is_standard && output_goes_to_terminal())) {}

ProgressBar::~ProgressBar() {
    if (shown_) std::fprintf(stderr, "\r%*s\r", bar_line_width, "");
}

void ProgressBar::update(std::size_t rows, double share) {
    const auto now = std::chrono::steady_clock::now();
    if (!enabled_ || now - last_drawn_ < redraw_interval) return;
    last_drawn_ = now;
    shown_ = true;
    std::string bar;
    if (share >= 0) {
        share = std::min(share, 1.0);
        bar =
            fmt::format("[{:<{}}] {:3.0f} % ", std::string(static_cast<std::size_t>(share * bar_cells), '#'),
                        bar_cells, 100 * share);
    }
    std::fputs(fmt::format("\r{}{} rows", bar, rows).c_str(), stderr);
}

}  // namespace isenthalp::host
