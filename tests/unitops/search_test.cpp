#include "unitops/search.hpp"

#include <catch2/catch.hpp>

using namespace isenthalp::unitops;

TEST_CASE("a trace finds a two-phase zone that lies between two of its steps") {
    const auto state_at = [](double x) {
        State state{300, 1e5, x, 0, {}};
        if (x > 0.301) state.phases.push_back(Phase::vapor);
        if (x < 0.302) state.phases.push_back(Phase::liquid);
        return state;
    };
    std::vector<double> wet;
    const std::vector<Sample> samples = trace_states(state_at, 4, 1e-9);
    for (const Sample& sample : samples) {
        if (sample.state.phases.size() == 2) wet.push_back(sample.position);
    }
    CHECK(samples.size() == 5 + 4);
    REQUIRE(wet.size() == 2);
    CHECK(wet[0] == Approx(0.301).epsilon(1e-8));
    CHECK(wet[1] == Approx(0.302).epsilon(1e-8));
}

TEST_CASE("a root that is not bracketed is an error") {
    CHECK_THROWS_AS(find_root([](double x) { return x; }, {1, 1}, {2, 2}, 30), Error);
}
