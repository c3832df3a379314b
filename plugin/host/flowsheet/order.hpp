#pragma once

#include <cstddef>
#include <vector>

#include "plugin/host/flowsheet/flowsheet.hpp"

namespace isenthalp::host {

/// Units that depend on each other, through a recycle or a hold; most blocks are a single unit.
struct Block {
    std::vector<std::size_t> units;  ///< in the order of calculation
    std::vector<std::size_t> tears;  ///< streams that are used before they are calculated
    std::vector<std::size_t> holds;
    std::vector<std::size_t> feeds;  ///< streams that enter from outside; there is at least one
};

/// In the order of calculation, found in linear time. Throws text::InputError for a loop that
/// nothing feeds, and for a hold whose input cannot reach its target.
std::vector<Block> order_blocks(const Flowsheet& sheet);

}  // namespace isenthalp::host
