#include "thermo/curves/inversion.hpp"

#include <algorithm>

#include "tests/thermo/fixture.hpp"

namespace isenthalp::thermo::testing {
namespace {

Curve inversion_of(Stream& sample) {
    Curve curve;
    REQUIRE(!trace_inversion(sample.work, curve, sample.warnings));
    return curve;
}

CurvePoint inversion_landmark(const Curve& curve, CurvePoint::Kind kind) {
    const auto found = std::ranges::find(curve, kind, &CurvePoint::kind);
    REQUIRE(found != curve.end());
    return *found;
}

TEST_CASE("van der Waals's inversion curve has its closed form") {
    Stream sample("vdw", {{"nitrogen", 1}});
    const double Tc = sample.package.Tc[0];
    const double Pc = sample.package.Pc[0];
    Curve curve = inversion_of(sample);
    CHECK(inversion_landmark(curve, CurvePoint::Kind::boyle).T / Tc == Approx(27.0 / 8).epsilon(1e-10));
    CHECK(inversion_landmark(curve, CurvePoint::Kind::max_inversion_temperature).T / Tc ==
          Approx(6.75).epsilon(1e-6));
    const CurvePoint nose = inversion_landmark(curve, CurvePoint::Kind::max_inversion_pressure);
    CHECK(nose.T / Tc == Approx(3).epsilon(1e-6));
    CHECK(nose.P / Pc == Approx(9).epsilon(1e-10));

    std::erase_if(curve, [](const CurvePoint& point) { return point.kind != CurvePoint::Kind::inversion; });
    CHECK(curve.size() > 100);
    CHECK(curve.back().T / Tc == Approx(0.75).epsilon(1e-6));
    for (const CurvePoint& point : curve) {
        const double Tr = point.T / Tc;
        CHECK(point.P / Pc == Approx(24 * std::sqrt(3 * Tr) - 12 * Tr - 27).margin(1e-6));
        // The curve meets the vapour pressure at Tr = 0.779.
        CHECK(point.stable == (Tr > 0.779));
    }
}

TEST_CASE("the enthalpy is least on the inversion curve, under every model") {
    for (const ModelEntry& entry : registered_models()) {
        if (entry.name == "ideal") continue;
        INFO(entry.name);
        const bool pure = entry.name == "reference";
        Stream sample(PackageInput{pure ? builtin_input({"ethane"}) : builtin_input({"ethane", "propane"}),
                                   std::string(entry.name)},
                      pure ? std::vector{1.0} : std::vector{0.6, 0.4});
        const Curve curve = inversion_of(sample);
        CHECK(curve.size() > 15);
        for (const CurvePoint& point : curve) {
            if (point.P == 0) continue;
            const auto h = [&](double factor) {
                return sample.at_pressure(point.T, point.P * factor, Root::liquid).h_dep;
            };
            CHECK(std::min(h(0.99), h(1.01)) > h(1));
        }
        if (!sample.package.model().condenses()) continue;
        CHECK(inversion_landmark(curve, CurvePoint::Kind::max_inversion_pressure).P >= curve[40].P);
        CHECK(curve[curve.size() - 4].P == 0);
    }
}

TEST_CASE("the Lennard-Jones gas has its known Boyle and inversion temperatures") {
    ModelInput input = builtin_input({"argon"});
    input.compounds[0].lennard_jones = {100, 50e-6};
    Stream sample(PackageInput{input, "virial-lit"});
    const Curve curve = inversion_of(sample);
    CHECK(inversion_landmark(curve, CurvePoint::Kind::boyle).T == Approx(341.793).margin(1e-3));
    CHECK(inversion_landmark(curve, CurvePoint::Kind::max_inversion_temperature).T ==
          Approx(643.080).margin(1e-3));
    CHECK(sample.warns("leaves the model's range"));
}

TEST_CASE("an inversion curve is found even at tens of times the critical temperature") {
    Stream helium("pr", {{"helium", 1}});
    CHECK(inversion_of(helium).front().T > 40 * helium.package.Tc[0]);
}

TEST_CASE("an ideal gas has no inversion curve") {
    Stream sample("ideal", {{"argon", 1}});
    Curve curve;
    CHECK(trace_inversion(sample.work, curve, sample.warnings).value().kind == Failure::Kind::unavailable);
}

TEST_CASE("Miller's correlation has its ends and its peak") {
    Stream sample(PackageInput{builtin_input({"nitrogen", "oxygen"}), "pr"}, {0.79, 0.21});
    const double Tc = dot(sample.work.z, sample.package.Tc);
    const Curve curve = miller_inversion(sample.package, sample.work.z);
    const CurvePoint nose = inversion_landmark(curve, CurvePoint::Kind::max_inversion_pressure);
    CHECK(curve.front().T / Tc == Approx(4.984).margin(1e-3));
    CHECK(curve[curve.size() - 3].T / Tc == Approx(0.782).margin(1e-3));
    CHECK(nose.T / Tc == Approx(2.240).margin(1e-3));
    CHECK(nose.P / dot(sample.work.z, sample.package.Pc) == Approx(11.79).margin(0.01));
}

}  // namespace
}  // namespace isenthalp::thermo::testing
