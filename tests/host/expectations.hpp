#pragma once

#include <catch2/catch.hpp>

#include "tests/host/program.hpp"

namespace isenthalp::test {

/// The gas constant, J/(mol K).
inline constexpr double molar_gas_constant = 8.31446261815324;

inline Outcome solved(const std::string& arguments, const std::string& input = "") {
    Outcome outcome = run(arguments, input);
    INFO(arguments << "\n" << outcome.err);
    REQUIRE(outcome.status == 0);
    return outcome;
}

/// Bad input: exit status 2, the cause on standard error, and no result.
inline void check_refused(const std::string& arguments, const std::string& cause,
                          const std::string& input = "") {
    const Outcome outcome = run(arguments, input);
    INFO(arguments << "\n" << input.substr(0, 200));
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Catch::Contains(cause));
    CHECK(outcome.out.empty());
}

/// The first row that has `value` under `heading`.
inline Row row_with(const std::vector<Row>& rows, const std::string& heading, const std::string& value) {
    for (const Row& row : rows) {
        if (row.at(heading) == value) return row;
    }
    throw std::runtime_error("no row has this value: " + value);
}

}  // namespace isenthalp::test
