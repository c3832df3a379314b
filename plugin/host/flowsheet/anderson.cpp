#include "plugin/host/flowsheet/anderson.hpp"

#include <numeric>

namespace isenthalp::host {
namespace {

constexpr std::size_t anderson_depth = 6;
/// A difference of residuals with less than this share that is new would only amplify noise.
constexpr double least_new_share = 1e-3;

double inner(const Anderson::Vector& a, const Anderson::Vector& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

Anderson::Vector plus_multiple(Anderson::Vector a, double factor, const Anderson::Vector& b) {
    for (std::size_t i = 0; i < a.size(); ++i) a[i] += factor * b[i];
    return a;
}

}  // namespace

Anderson::Vector Anderson::correction(const Vector& x, const Vector& g) {
    history_.insert(history_.begin(), {plus_multiple(g, -1, x), g});
    if (history_.size() > anderson_depth) history_.pop_back();
    const Vector& residual = history_.front().residual;

    // Least squares by Gram-Schmidt, newest first, so that it is old differences that are dropped.
    std::vector<Evaluation> basis;
    Vector step(x.size());
    for (std::size_t i = 1; i < history_.size(); ++i) {
        Evaluation change{plus_multiple(history_[i - 1].residual, -1, history_[i].residual),
                          plus_multiple(history_[i - 1].g, -1, history_[i].g)};
        const double whole = inner(change.residual, change.residual);
        for (const Evaluation& earlier : basis) {
            const double overlap =
                inner(change.residual, earlier.residual) / inner(earlier.residual, earlier.residual);
            change = {plus_multiple(change.residual, -overlap, earlier.residual),
                      plus_multiple(change.g, -overlap, earlier.g)};
        }
        const double fresh = inner(change.residual, change.residual);
        if (!(fresh > least_new_share * least_new_share * whole)) break;
        step = plus_multiple(step, -inner(residual, change.residual) / fresh, change.g);
        basis.push_back(std::move(change));
    }
    return step;
}

}  // namespace isenthalp::host
