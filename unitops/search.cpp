#include "unitops/search.hpp"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>
#include <cstdint>

namespace isenthalp::unitops {
namespace {

constexpr std::uintmax_t max_evaluations = 300;

class Tracer {
public:
    Tracer(const std::function<State(double)>& state_at, double resolution)
        : state_at_(state_at), resolution_(resolution), samples_{{0, state_at(0)}} {}

    void advance_to(double position) {
        const Sample from = samples_.back();
        const Sample to{position, state_at_(position)};
        bisect(from, to);
        keep(to);
    }
    [[nodiscard]] const std::vector<Sample>& samples() const { return samples_; }

private:
    void keep(const Sample& sample) {
        if (sample.position > samples_.back().position) samples_.push_back(sample);
    }

    void bisect(const Sample& from, const Sample& to) {
        if (from.state.phases == to.state.phases) return;
        if (const std::optional<Sample> middle = between(from, to)) {
            bisect(from, *middle);
            bisect(*middle, to);
        } else {
            keep(from);
            keep(to);
        }
    }

    /// A flash may fail right at a phase boundary, which is then found closely enough.
    std::optional<Sample> between(const Sample& from, const Sample& to) {
        constexpr double close_enough = 1e-3;
        const double width = to.position - from.position;
        if (width < resolution_) return std::nullopt;
        try {
            return Sample{from.position + width / 2, state_at_(from.position + width / 2)};
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::not_converged || width > close_enough) throw;
            return std::nullopt;
        }
    }

    const std::function<State(double)>& state_at_;
    double resolution_;
    std::vector<Sample> samples_;
};

}  // namespace

double find_root(const std::function<double(double)>& function, Point low, Point high, int bits) {
    if (low.value == 0) return low.x;
    if (high.value == 0) return high.x;
    std::uintmax_t evaluations = max_evaluations;
    if (low.x < high.x && (low.value < 0) != (high.value < 0)) {
        const auto [left, right] =
            boost::math::tools::toms748_solve(function, low.x, high.x, low.value, high.value,
                                              boost::math::tools::eps_tolerance<double>(bits), evaluations);
        if (evaluations < max_evaluations) return (left + right) / 2;
    }
    throw Error(Error::Kind::not_converged, "a search did not converge");
}

Point find_minimum(const std::function<double(double)>& function, double low, double high) {
    constexpr int bits = 20;  // a smooth minimum's value then has twice as many
    std::uintmax_t evaluations = max_evaluations;
    const auto [x, value] = boost::math::tools::brent_find_minima(function, low, high, bits, evaluations);
    return {x, value};
}

std::vector<Sample> trace_states(const std::function<State(double)>& state_at, int intervals,
                                 double resolution) {
    Tracer tracer(state_at, resolution);
    for (int i = 1; i <= intervals; ++i) tracer.advance_to(static_cast<double>(i) / intervals);
    return tracer.samples();
}

}  // namespace isenthalp::unitops
