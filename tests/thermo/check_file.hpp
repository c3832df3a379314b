// Reads the expected values in tests/thermo/checks.
#pragma once

#include <fstream>
#include <map>
#include <sstream>

#include "tests/thermo/fixture.hpp"

namespace isenthalp::thermo::testing {

/// One line of a file, by the headings of its columns.
struct CheckRow {
    std::map<std::string, std::string> cells;

    [[nodiscard]] const std::string& text(const std::string& column) const { return cells.at(column); }
    [[nodiscard]] bool has(const std::string& column) const { return !text(column).empty(); }
    double operator[](const std::string& column) const { return std::stod(text(column)); }

    /// The column "fluid": a name, or name=fraction|name=fraction.
    [[nodiscard]] Recipe recipe() const {
        Recipe parts;
        std::istringstream in(text("fluid"));
        for (std::string part; std::getline(in, part, '|');) {
            const std::size_t sign = part.find('=');
            parts.emplace_back(part.substr(0, sign),
                               sign == std::string::npos ? 1 : std::stod(part.substr(sign + 1)));
        }
        return parts;
    }
};

/// Cells are separated by semicolons, since names hold commas. Lines that start with # are notes.
inline std::vector<CheckRow> read_checks(const std::string& name) {
    std::ifstream file(SOURCE_DIR "/tests/thermo/checks/" + name);
    std::vector<std::string> headings;
    std::vector<CheckRow> rows;
    for (std::string line; std::getline(file, line);) {
        if (line.starts_with('#')) continue;
        std::istringstream in(line);
        if (headings.empty()) {
            for (std::string cell; std::getline(in, cell, ';');) headings.push_back(cell);
            continue;
        }
        CheckRow& row = rows.emplace_back();
        for (const std::string& heading : headings) std::getline(in, row.cells[heading], ';');
    }
    REQUIRE(!rows.empty());
    return rows;
}

}  // namespace isenthalp::thermo::testing
