#pragma once

#include <cstdint>

#include "plugin/com/core/variant.hpp"

namespace isenthalp::com {

struct Dimensions {
    std::string_view unit;
    /// Of m, kg, s, A, K, mol, cd and rad, and then 1 for a difference.
    Numbers exponents;
};

/// For an ish_quantity.
Dimensions dimensions_of(std::int32_t quantity);

}  // namespace isenthalp::com
