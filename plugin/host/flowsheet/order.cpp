#include "plugin/host/flowsheet/order.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

using Successors = std::vector<std::vector<std::size_t>>;

/// Depth-first search with a stack of its own, since a chain of units can be long.
class DepthFirst {
public:
    explicit DepthFirst(const Successors& graph) : graph_(graph), seen_(graph.size()) {}

    /// Appends the new nodes that `start` reaches, each after all that it leads to.
    void visit(std::size_t start, std::vector<std::size_t>& finished) {
        if (seen_[start]) return;
        seen_[start] = true;
        std::vector<std::pair<std::size_t, std::size_t>> stack{{start, 0}};
        while (!stack.empty()) {
            auto& [node, edge] = stack.back();
            if (edge == graph_[node].size()) {
                finished.push_back(node);
                stack.pop_back();
            } else if (const std::size_t next = graph_[node][edge++]; !seen_[next]) {
                seen_[next] = true;
                stack.emplace_back(next, 0);
            }
        }
    }

private:
    const Successors& graph_;
    std::vector<bool> seen_;
};

/// The unit that a reading belongs to: for a stream the one that makes it, or that a feed enters.
std::optional<std::size_t> unit_of(const Flowsheet& sheet, const Reading& reading) {
    if (reading.kind == Reading::Kind::parameter) return reading.owner;
    const Stream& stream = sheet.streams[reading.owner];
    return stream.producer ? stream.producer : stream.consumer;
}

/// Whether the target is a feed, and one that the hold leaves alone.
bool targets_other_feed(const Flowsheet& sheet, const Hold& hold) {
    if (hold.target.kind == Reading::Kind::parameter || sheet.streams[hold.target.owner].producer)
        return false;
    return hold.input.kind == Reading::Kind::parameter || hold.input.owner != hold.target.owner;
}

/// The strongly connected components, upstream first, by Kosaraju's two searches.
std::vector<Block> find_blocks(const Flowsheet& sheet) {
    Successors forward(sheet.units.size()), backward(sheet.units.size());
    const auto link = [&](std::optional<std::size_t> from, std::optional<std::size_t> to) {
        if (!from || !to) return;
        forward[*from].push_back(*to);
        backward[*to].push_back(*from);
    };
    for (const Stream& stream : sheet.streams) link(stream.producer, stream.consumer);
    for (const Hold& hold : sheet.holds) link(unit_of(sheet, hold.target), unit_of(sheet, hold.input));

    std::vector<std::size_t> finished;
    DepthFirst downstream(forward), upstream(backward);
    for (std::size_t unit = sheet.units.size(); unit-- > 0;) downstream.visit(unit, finished);
    std::vector<Block> blocks;
    std::reverse(finished.begin(), finished.end());
    for (const std::size_t unit : finished) {
        Block block;
        upstream.visit(unit, block.units);
        std::sort(block.units.begin(), block.units.end());
        if (!block.units.empty()) blocks.push_back(std::move(block));
    }
    return blocks;
}

/// Follows the flow from where it enters, but not along a stream that has an estimate.
void order_within(const Flowsheet& sheet, DepthFirst& search, std::vector<std::size_t>& rank, Block& block) {
    if (block.feeds.empty()) {
        throw text::InputError(
            fmt::format("{}: it is in a loop that no stream feeds", sheet.units[block.units.front()].place));
    }
    std::vector<std::size_t> finished;
    for (const std::size_t feed : block.feeds) search.visit(*sheet.streams[feed].consumer, finished);
    for (const std::size_t unit : block.units) search.visit(unit, finished);
    block.units.assign(finished.rbegin(), finished.rend());
    for (std::size_t i = 0; i < block.units.size(); ++i) rank[block.units[i]] = i;
}

}  // namespace

std::vector<Block> order_blocks(const Flowsheet& sheet) {
    std::vector<Block> blocks = find_blocks(sheet);
    std::vector<std::size_t> block_of(sheet.units.size()), rank(sheet.units.size()), inner_streams;
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        for (const std::size_t unit : blocks[i].units) block_of[unit] = i;
    }

    Successors within(sheet.units.size());
    for (std::size_t i = 0; i < sheet.streams.size(); ++i) {
        const Stream& stream = sheet.streams[i];
        if (!stream.consumer) continue;
        if (!stream.producer || block_of[*stream.producer] != block_of[*stream.consumer]) {
            if (stream.producer && stream.given) {
                throw text::InputError(fmt::format("{}: {} has an estimate, but it is not in a recycle",
                                                   sheet.units[*stream.producer].place,
                                                   text::in_quotes(stream.name)));
            }
            blocks[block_of[*stream.consumer]].feeds.push_back(i);
            continue;
        }
        inner_streams.push_back(i);
        if (!stream.given) within[*stream.producer].push_back(*stream.consumer);
    }
    DepthFirst search(within);
    for (Block& block : blocks) order_within(sheet, search, rank, block);
    for (const std::size_t i : inner_streams) {
        const Stream& stream = sheet.streams[i];
        if (rank[*stream.consumer] <= rank[*stream.producer])
            blocks[block_of[*stream.consumer]].tears.push_back(i);
    }

    for (std::size_t i = 0; i < sheet.holds.size(); ++i) {
        const Hold& hold = sheet.holds[i];
        const std::optional<std::size_t> from = unit_of(sheet, hold.input), to = unit_of(sheet, hold.target);
        if (!from) {
            throw text::InputError(fmt::format("{}: the feed of {} goes to no unit", hold.place,
                                               text::in_quotes(hold.input.name)));
        }
        if (!to || block_of[*to] != block_of[*from] || targets_other_feed(sheet, hold)) {
            throw text::InputError(fmt::format("{}: {} is not downstream of {}", hold.place,
                                               text::in_quotes(hold.target.name),
                                               text::in_quotes(hold.input.name)));
        }
        blocks[block_of[*from]].holds.push_back(i);
    }
    return blocks;
}

}  // namespace isenthalp::host
