#include <array>
#include <cmath>

#include "tests/library/harness.hpp"

namespace {

/// Three cases of cold water through one valve. By the definition of Kv, the first needs 5.
struct WaterCases {
    WaterCases() {
        states.count = 3;
        states.spec = &spec;
        states.first_values = T.data();
        states.second_values = P.data();
        states.fractions = &pure;
        states.compound_count = 1;
        states.statuses = statuses.data();
        cases.states = &states;
        cases.flows = flows.data();
        cases.flow_quantities = quantities.data();
        cases.input_count = cases.result_count = 1;
        cases.inputs = &drop;
        cases.input_values = drops.data();
        cases.results = &kv;
        cases.result_values = found.data();
        valve.set(drop, 1e5);
    }

    ish::Context context{harness::api()};
    ish::Package package = ish::Package::create(context, {"water"}, "reference");
    ish::Unit valve = ish::Unit::create(context, "valve");
    int32_t drop = valve.find_parameter("pressureDrop"), kv = valve.find_parameter("requiredKv");
    ish_flash_spec spec = ish::flash_spec(ISH_TEMPERATURE, 0, ISH_PRESSURE, 0);
    double pure = 1;
    std::array<double, 3> T{288.15, 288.15, 288.15}, P{9e5, 9e5, 9e5}, drops{4e5, NAN, 10e5};
    std::array<double, 3> flows{10.0 / 3600, 9991.0 / 3600, 1}, found{};
    std::array<int32_t, 3> quantities{ISH_QUANTITY_VOLUME_FLOW, ISH_QUANTITY_MASS_FLOW,
                                      ISH_QUANTITY_MOLAR_FLOW};
    std::array<ish_status, 3> statuses{};
    ish_batch states = ish::sized<ish_batch>();
    ish_unit_batch cases = ish::sized<ish_unit_batch>();
};

}  // namespace

TEST_CASE_METHOD(WaterCases, "a batch sizes each case, and leaves the unit as it was") {
    valve.run(package, cases);
    CHECK(found[0] == Approx(5).epsilon(1e-3));
    CHECK(found[1] == Approx(10).epsilon(1e-3));  // at the unit's own drop
    CHECK(std::isnan(found[2]));
    CHECK(statuses == std::array<ish_status, 3>{ISH_OK, ISH_OK, ISH_NO_SOLUTION});
    CHECK(valve.get(drop) == 1e5);
    CHECK_FALSE(valve.get(kv));
}

TEST_CASE_METHOD(WaterCases, "misuse of a batch of cases gets a status") {
    const auto status = [&] { return harness::error_of([&] { valve.run(package, cases); }).status(); };
    SECTION("a result as an input") { cases.inputs = &kv; }
    SECTION("no such parameter") { kv = 1000; }
    SECTION("no room for the results") { cases.result_values = nullptr; }
    SECTION("no states") { cases.states = nullptr; }
    SECTION("a second way to give the outlet") { states.outlet_pressures = P.data(); }
    SECTION("no size") { cases.size = 0; }
    CHECK(status() == ISH_BAD_ARGUMENT);
}

TEST_CASE_METHOD(WaterCases, "a batch serves no unit with other ports") {
    cases.input_count = cases.result_count = 0;
    const ish::Unit mixer = ish::Unit::create(context, "mixer");
    CHECK(harness::error_of([&] { mixer.run(package, cases); }).status() == ISH_UNSUPPORTED);
}
