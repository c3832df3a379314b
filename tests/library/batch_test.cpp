#include <array>
#include <cmath>
#include <thread>

#include "tests/library/harness.hpp"

namespace {

constexpr std::array batch_feed{0.8, 0.15, 0.05};

/// Throttles to a fifth of the pressure, over a grid of inlets.
struct ThrottleGrid {
    explicit ThrottleGrid(size_t count)
        : results(3 * count), statuses(count), warnings(count), messages(120 * count) {
        for (size_t k = 0; k < count; ++k) {
            T.push_back(220 + static_cast<double>(k % 29) * 5);
            P.push_back(10e5 + static_cast<double>(k % 31) * 4e5);
            P_out.push_back(P.back() / 5);
        }
        batch.count = count;
        batch.spec = &spec;
        batch.first_values = T.data();
        batch.second_values = P.data();
        batch.outlet_pressures = P_out.data();
        batch.fractions = batch_feed.data();
        batch.compound_count = 3;
        batch.output_count = 3;
        batch.outputs = outputs.data();
        batch.results = results.data();
        batch.statuses = statuses.data();
        batch.warnings = warnings.data();
        batch.messages = messages.data();
        batch.message_capacity = 120;
    }

    /// The first output of one state, by single calls.
    double outlet_temperature(ish::Material& material, size_t k) const {
        material.flash(ish::flash_spec(ISH_TEMPERATURE, T[k], ISH_PRESSURE, P[k]), batch_feed);
        material.flash(ish::flash_spec(ISH_PRESSURE, P_out[k], ISH_ENTHALPY, material.get(ISH_ENTHALPY)),
                       batch_feed);
        return material.get(ISH_TEMPERATURE);
    }

    ish::Context context{harness::api()};
    ish::Package package = ish::Package::create(context, {"methane", "propane", "n-pentane"}, "pr");
    ish_flash_spec spec = ish::flash_spec(ISH_TEMPERATURE, 0, ISH_PRESSURE, 0);
    std::array<ish_output, 3> outputs{{{ISH_TEMPERATURE, ISH_PHASE_OVERALL, 0, 1},
                                       {ISH_MOLE_FRACTIONS, ISH_PHASE_OVERALL, 1, 0},
                                       {ISH_CP, ISH_PHASE_OVERALL, 0, 0}}};
    std::vector<double> T, P, P_out, results;
    std::vector<ish_status> statuses;
    std::vector<uint32_t> warnings;
    std::vector<char> messages;
    ish_batch batch = ish::sized<ish_batch>();
};

}  // namespace

TEST_CASE("a batch gives exactly what single calls give, on any number of threads", "[threads]") {
    ThrottleGrid grid(400);
    grid.batch.threads = GENERATE(0, 3);
    grid.package.run(grid.batch);
    ish::Material material(grid.package);
    for (size_t k = 0; k < grid.batch.count; ++k) {
        REQUIRE(grid.statuses[k] == ISH_OK);
        REQUIRE(grid.results[3 * k] == grid.outlet_temperature(material, k));
        REQUIRE(grid.results[3 * k + 1] == Approx(0.15));
    }
}

TEST_CASE("threads share a package", "[threads]") {
    ThrottleGrid grid(100);
    grid.package.run(grid.batch);
    std::array<size_t, 4> agreed{};
    {
        std::vector<std::jthread> threads;
        threads.reserve(agreed.size());
        for (size_t& count : agreed) {
            threads.emplace_back([&] {
                const ish::Context context(harness::api());
                ish::Material material(context, grid.package);
                const ish::Package another = ish::Package::create(context, {"water"});
                for (size_t k = 0; k < grid.batch.count; ++k)
                    count += grid.outlet_temperature(material, k) == grid.results[3 * k] ? 1 : 0;
            });
        }
    }
    for (const size_t count : agreed) CHECK(count == grid.batch.count);
}

TEST_CASE("each state of a batch has its own status and message") {
    ThrottleGrid grid(4);
    grid.T = {220, -1, 400, 400};
    grid.P_out[2] = 2 * grid.P[2];
    grid.package.run(grid.batch);
    CHECK(grid.statuses == std::vector<ish_status>{ISH_OK, ISH_BAD_ARGUMENT, ISH_BAD_ARGUMENT, ISH_OK});
    CHECK(grid.warnings == std::vector<uint32_t>{ISH_WARN_UNAVAILABLE, 0, 0, 0});
    CHECK_THAT(&grid.messages[0], Catch::StartsWith("cp: the stream has more than one phase"));
    CHECK_THAT(&grid.messages[240], Catch::Contains("cannot raise the pressure"));
    CHECK(grid.messages[360] == '\0');
    for (size_t k = 0; k < 12; ++k) CHECK(std::isnan(grid.results[k]) == (k >= 2 && k < 9));
}

TEST_CASE("a batch can be cancelled", "[threads]") {
    ThrottleGrid grid(1000);
    grid.batch.progress = [](void*, size_t done, size_t) -> int32_t { return done >= 100 ? 1 : 0; };
    CHECK(harness::error_of([&] { grid.package.run(grid.batch); }).status() == ISH_CANCELLED);
    CHECK(grid.statuses.front() == ISH_OK);
    CHECK(grid.statuses.back() == ISH_CANCELLED);
    CHECK(std::isnan(grid.results.back()));
}

TEST_CASE("a batch that is wrongly described is refused before it writes") {
    using Spoil = void (*)(ish_batch&);
    const Spoil spoil = GENERATE(values<Spoil>({
        [](ish_batch& b) { b.size = 0; },
        [](ish_batch& b) { b.spec = nullptr; },
        [](ish_batch& b) { b.first_values = nullptr; },
        [](ish_batch& b) { b.second_values = nullptr; },
        [](ish_batch& b) { b.outlet_pressures = nullptr; },
        [](ish_batch& b) { b.fractions = nullptr; },
        [](ish_batch& b) { b.fraction_stride = 2; },
        [](ish_batch& b) { b.compound_count = 2; },
        [](ish_batch& b) { b.output_count = -1; },
        [](ish_batch& b) { b.outputs = nullptr; },
        [](ish_batch& b) { b.results = nullptr; },
        [](ish_batch& b) { b.statuses = nullptr; },
        [](ish_batch& b) { b.message_capacity = 0; },
        [](ish_batch& b) { b.threads = -1; },
    }));
    ThrottleGrid grid(2);
    spoil(grid.batch);
    CHECK(harness::error_of([&] { grid.package.run(grid.batch); }).status() == ISH_BAD_ARGUMENT);
    CHECK(grid.results == std::vector<double>(6));
}
