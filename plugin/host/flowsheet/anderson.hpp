#pragma once

#include <vector>

namespace isenthalp::host {

/// Anderson's acceleration of the iteration x = g(x): the next x is the blend of the latest values
/// of g whose residuals g - x cancel best. Unlike Wegstein's method it sees how variables interact.
class Anderson {
public:
    using Vector = std::vector<double>;

    /// Takes in one evaluation, and returns what to add to `g` for the next x.
    Vector correction(const Vector& x, const Vector& g);
    /// Starts afresh, after a step that did harm.
    void forget() { history_.clear(); }

private:
    struct Evaluation {
        Vector residual, g;
    };
    std::vector<Evaluation> history_;  ///< the latest first
};

}  // namespace isenthalp::host
