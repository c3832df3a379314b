#pragma once

#include <cstddef>
#include <limits>
#include <string>
#include <vector>

namespace isenthalp::host {

/// Aligned columns for people.
class TextTable {
public:
    static constexpr std::size_t all_left = std::numeric_limits<std::size_t>::max();

    /// The first `left_columns` align left, and the others right.
    explicit TextTable(std::size_t left_columns = 1) : left_columns_(left_columns) {}

    /// Rows may differ in length; an empty one is a blank line.
    void add(std::vector<std::string> row) { rows_.push_back(std::move(row)); }
    const std::vector<std::vector<std::string>>& rows() const { return rows_; }
    std::string str() const;

private:
    std::size_t left_columns_;
    std::vector<std::vector<std::string>> rows_;
};

}  // namespace isenthalp::host
