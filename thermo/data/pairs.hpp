// The tables that the build makes from pairs/*.csv: parameters of two compounds together.
//
// In each row `a` comes before `b` in the alphabet, and the rows are sorted by `a` and then `b`.
#pragma once

#include <span>
#include <string_view>

namespace isenthalp::thermo {

struct PublishedKij {
    std::string_view a, b;
    double value;
    std::string_view source;  ///< starts with "ESTIMATE" where the value is not a published one
};

struct PloeckerPair {
    std::string_view a, b;
    double factor;
};

std::span<const PublishedKij> peng_robinson_kij();
std::span<const PublishedKij> soave_kij();
std::span<const PloeckerPair> ploecker_pairs();

}  // namespace isenthalp::thermo
