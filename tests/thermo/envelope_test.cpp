#include "thermo/curves/envelope.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <random>

#include "tests/thermo/fixture.hpp"

namespace isenthalp::thermo::testing {
namespace {

using EnvelopeKind = CurvePoint::Kind;

Curve envelope_of(Stream& sample) {
    Curve curve;
    sample.warnings.clear();
    const Outcome failure = trace_envelope(sample.work, curve, sample.warnings);
    INFO((failure ? failure->notice.text() : ""));
    REQUIRE(!failure);
    return curve;
}

std::optional<CurvePoint> envelope_landmark(const Curve& curve, EnvelopeKind kind) {
    const auto found = std::ranges::find(curve, kind, &CurvePoint::kind);
    return found == curve.end() ? std::nullopt : std::optional(*found);
}

/// 0 if the flash refuses.
std::size_t phases_at(Stream& sample, double T, double P) {
    return sample.attempt(T, P) ? 0 : sample.work.state.size();
}

/// Beside a stable point the flash finds one phase on one side and more on the other, and at an
/// unstable one it does not find the feed alone. Returns the points at which it disagrees.
std::string disagreements(Stream& sample, const Curve& curve, std::size_t stride) {
    std::string found;
    for (std::size_t k = 1; k < curve.size(); k += stride) {
        const CurvePoint& point = curve[k];
        if (point.kind == EnvelopeKind::critical ||
            std::abs(std::log(point.incipient_rho / point.rho)) < 0.03)
            continue;
        unsigned seen = 0;
        for (const double step : {-2e-5, 2e-5}) {
            seen |= 1U << phases_at(sample, point.T * (1 + step), point.P);
            seen |= 1U << phases_at(sample, point.T, point.P * (1 + step));
        }
        const bool feed_alone =
            phases_at(sample, point.T, point.P) == 1 && sample.work.state[0].rho == Approx(point.rho);
        const bool agrees = point.stable ? (seen & 2U) != 0 && seen > 3 : !feed_alone;
        if (!agrees && (seen & 1U) == 0)
            found += fmt::format(" ({} K, {} Pa, {})", point.T, point.P, point.stable);
    }
    return found;
}

/// Whether the flash changes between one phase and more along an isobar where no line passes.
std::string missed_boundaries(Stream& sample, const Curve& curve, double P) {
    const double Tc = dot(sample.work.z, sample.package.Tc);
    std::string found;
    std::size_t before = 0;
    for (int step = 0; step < 50; ++step) {
        const double T = 0.6 * Tc * std::pow(1.03, step);
        const std::size_t phases = std::min<std::size_t>(phases_at(sample, T, P), 2);
        const auto crosses = [&](const CurvePoint& a, const CurvePoint& b) {
            return a.branch == b.branch && b.kind <= EnvelopeKind::bubble &&
                   (a.P - P * 1.002) * (b.P - P * 1.002) <= 0.01 * P * std::abs(a.P - b.P) &&
                   std::min(a.T, b.T) < T * 1.005 && std::max(a.T, b.T) > T / 1.035;
        };
        if (phases * before == 2 && std::adjacent_find(curve.begin(), curve.end(), crosses) == curve.end()) {
            found += fmt::format(" ({} K, {} Pa)", T, P);
        }
        before = phases;
    }
    return found;
}

void check_random_envelopes(const std::string& model, const std::vector<std::string>& pool, unsigned count) {
    for (unsigned seed = 0; seed < count; ++seed) {
        std::mt19937 random(seed);
        const auto uniform = [&] { return random() / 4294967296.0; };
        std::vector<std::string> names = pool;
        while (names.size() > 2 + seed % 6) names.erase(names.begin() + random() % names.size());
        std::vector<double> z;
        double total = 0;
        while (z.size() < names.size()) total += z.emplace_back(std::exp(-5 * uniform()));
        std::string fluid;
        for (std::size_t i = 0; i < z.size(); ++i)
            fluid += fmt::format("{}={:.8f},", names[i], z[i] /= total);
        INFO(model << " " << fluid);

        Stream sample(PackageInput{builtin_input(names), model}, z);
        const Curve curve = envelope_of(sample);
        CHECK(!sample.warns("could not be followed"));
        const double isobar = 1e5 * std::pow(300, uniform());
        const std::string faults = disagreements(sample, curve, 5) + missed_boundaries(sample, curve, isobar);
        INFO(faults);
        CHECK(faults.empty());
    }
}

TEST_CASE("random envelopes agree with the TP flash") {
    constexpr unsigned count = 6;
    const std::vector<std::string> gas{"methane",  "nitrogen", "carbon dioxide", "ethane",          "propane",
                                       "n-butane", "n-hexane", "n-decane",       "hydrogen sulfide"};
    std::vector<std::string> awkward = gas;
    awkward.insert(awkward.end(), {"water", "hydrogen"});
    check_random_envelopes("pr", awkward, 3 * count);
    check_random_envelopes("srk", gas, count);
    check_random_envelopes(
        "gerg2008", {"methane", "nitrogen", "carbon dioxide", "ethane", "propane", "n-butane"}, count / 2);
    check_random_envelopes("lee-kesler", {"methane", "nitrogen", "ethane", "propane", "n-butane", "n-hexane"},
                           count / 2);
    check_random_envelopes("bwr", {"methane", "ethylene", "ethane", "propane", "n-butane"}, count / 2);
}

TEST_CASE("a binary's critical point meets Gibbs's two conditions") {
    const std::string model = GENERATE("vdw", "pr", "gerg2008", "lee-kesler", "bwr");
    INFO(model);
    Stream sample(PackageInput{builtin_input({"methane", "propane"}), model}, {0.7, 0.3});
    const CurvePoint critical = envelope_landmark(envelope_of(sample), EnvelopeKind::critical).value();
    // The second derivative of the Gibbs energy by x, over an ideal mixture's, is zero and least.
    const auto curvature = [&](double x) {
        REQUIRE(!set_feed(sample.work, std::vector{x, 1 - x}));
        return 1 - sample.at_pressure(critical.T, critical.P).ln_phi_n[0][1];
    };
    CHECK(curvature(0.7) == Approx(0).margin(1e-5));
    CHECK((curvature(0.7001) - curvature(0.6999)) / 2e-4 == Approx(0).margin(1e-3));
    CHECK(critical.stable);
}

TEST_CASE("the cricondenbar and the cricondentherm bound the two-phase region") {
    Stream sample(PackageInput{builtin_input({"methane", "ethane", "water", "n-hexane"}), "pr"},
                  {0.85, 0.12, 0, 0.03});
    const Curve curve = envelope_of(sample);
    const CurvePoint bar = envelope_landmark(curve, EnvelopeKind::cricondenbar).value();
    const CurvePoint therm = envelope_landmark(curve, EnvelopeKind::cricondentherm).value();
    for (const double shift : {0.999, 1.0, 1.001}) {
        CHECK(phases_at(sample, bar.T * shift, bar.P * (1 + 1e-7)) == 1);
        CHECK(phases_at(sample, therm.T * (1 + 1e-8), therm.P * shift) == 1);
    }
    CHECK(phases_at(sample, bar.T, bar.P * (1 - 1e-6)) == 2);
    CHECK(phases_at(sample, therm.T * (1 - 1e-7), therm.P) == 2);
    CHECK(curve.front().kind == EnvelopeKind::dew);
    CHECK(curve[curve.size() - 4].kind == EnvelopeKind::bubble);
    CHECK(curve[curve.size() - 4].P == Approx(1e4));
}

TEST_CASE("a nearly pure feed's envelope closes at the pure critical point") {
    const std::string model = GENERATE("pr", "gerg2008", "lee-kesler", "bwr");
    const double impurity = GENERATE(1e-3, 1e-6, 1e-12);
    INFO(model << " " << impurity);
    Stream sample(PackageInput{builtin_input({"ethane", "methane"}), model}, {1 - impurity, impurity});
    const Curve curve = envelope_of(sample);
    CHECK(!sample.warns("could not be followed"));
    for (const auto kind :
         {EnvelopeKind::critical, EnvelopeKind::cricondenbar, EnvelopeKind::cricondentherm}) {
        const CurvePoint point = envelope_landmark(curve, kind).value();
        CHECK(point.T == Approx(sample.package.Tc[0]).epsilon(impurity + 1e-5));
        CHECK(point.P == Approx(sample.package.Pc[0]).epsilon(2 * impurity + 1e-4));
    }
}

TEST_CASE("an azeotrope is not taken for a critical point") {
    Stream sample(PackageInput{builtin_input({"carbon dioxide", "ethane"}), "pr"}, {0.66, 0.34});
    const Curve curve = envelope_of(sample);
    const auto is_critical = [](const CurvePoint& p) {
        return p.kind == EnvelopeKind::critical && p.branch == 0;
    };
    CHECK(std::ranges::count_if(curve, is_critical) == 1);
    CHECK(!sample.warns("could not be followed"));
}

TEST_CASE("an envelope with hydrogen is open-ended") {
    Stream sample(PackageInput{builtin_input({"hydrogen", "methane"}), "pr"}, {0.6, 0.4});
    const Curve curve = envelope_of(sample);
    CHECK(std::ranges::max(curve, {}, &CurvePoint::P).P == Approx(1e8));
    CHECK(!envelope_landmark(curve, EnvelopeKind::cricondenbar));
    CHECK(envelope_landmark(curve, EnvelopeKind::cricondentherm));
}

TEST_CASE("a wet gas has a water dew line and a hydrocarbon envelope") {
    Stream sample(PackageInput{builtin_input({"methane", "propane", "n-hexane", "water"}), "pr"},
                  {0.9, 0.09, 0.009, 0.001});
    const Curve curve = envelope_of(sample);
    const auto hydrocarbon = std::ranges::find(curve, 1, &CurvePoint::branch);
    REQUIRE(hydrocarbon != curve.end());
    CHECK(curve.front().incipient_rho > 40000);
    CHECK(curve.front().stable);
    CHECK(hydrocarbon->incipient_rho < 12000);
    CHECK(!hydrocarbon->stable);
    CHECK(disagreements(sample, curve, 1).empty());
}

TEST_CASE("a very wet gas gets the envelope of the dry gas, near which its second liquid forms") {
    Stream sample("pr", {{"carbon dioxide", 0.95}, {"nitrogen", 0.04}, {"water", 0.01}});
    const Curve curve = envelope_of(sample);
    CHECK(sample.warns("dry fluid"));
    CHECK(envelope_landmark(curve, EnvelopeKind::critical).value().branch == 1);
    const auto dew = std::ranges::find_if(
        curve, [](const CurvePoint& point) { return point.branch == 1 && point.T > 250; });
    REQUIRE(dew != curve.end());
    CHECK(phases_at(sample, dew->T + 0.3, dew->P) == 2);
    CHECK(phases_at(sample, dew->T - 0.3, dew->P) == 3);
}

TEST_CASE("a line that rises again at its cold end keeps its cricondenbar, with a warning") {
    const auto [model, recipe] = GENERATE(table<std::string, Recipe>({
        {"gerg2008", {{"methane", 0.75}, {"n-heptane", 0.25}}},
        {"pr", {{"methane", 0.9}, {"n-decane", 0.1}}},
    }));
    Stream sample(model, recipe);
    const Curve curve = envelope_of(sample);
    CHECK(sample.warns("two dense phases persist"));
    const CurvePoint bar = envelope_landmark(curve, EnvelopeKind::cricondenbar).value();
    for (const double shift : {0.99, 1.0, 1.01})
        CHECK(phases_at(sample, bar.T * shift, bar.P * 1.00001) == 1);
    CHECK(phases_at(sample, bar.T, bar.P * 0.9999) == 2);
}

TEST_CASE("however wet a gas is, its landmarks are where the flash finds a hydrocarbon liquid") {
    const double water = GENERATE(0.002, 0.05, 0.55, 0.9);
    const double methanol = GENERATE(0.0, 0.1) * water;
    INFO(water << " " << methanol);
    const double dry = 1 - water - methanol;
    Stream sample("pr",
                  {{"methane", 0.9 * dry}, {"propane", 0.1 * dry}, {"water", water}, {"methanol", methanol}});
    const Curve curve = envelope_of(sample);
    CHECK(sample.warns("dry fluid"));
    const CurvePoint bar = envelope_landmark(curve, EnvelopeKind::cricondenbar).value();
    CHECK(phases_at(sample, bar.T, bar.P * 1.01) == 2);
    CHECK(phases_at(sample, bar.T, bar.P * 0.99) == 3);
}

TEST_CASE("a wet condensate's cricondenbar is the peak of its gas and liquid, not one far in the cold") {
    Stream sample("gerg2008", {{"methane", 0.8}, {"propane", 0.1}, {"n-decane", 0.09}, {"water", 0.01}});
    const CurvePoint bar = envelope_landmark(envelope_of(sample), EnvelopeKind::cricondenbar).value();
    CHECK(phases_at(sample, bar.T, bar.P * 1.03) == 2);
    CHECK(phases_at(sample, bar.T, bar.P * 0.95) == 3);
}

TEST_CASE("a fluid that mixes with its water gets no dry envelope") {
    Stream sample("pr", {{GENERATE("ammonia", "methanol"), 0.6}, {"water", 0.4}});
    envelope_of(sample);
    CHECK_FALSE(sample.warns("dry fluid"));
}

TEST_CASE("a pure compound's envelope is its saturation line") {
    // Wagner and Pruss 2002, J. Phys. Chem. Ref. Data 31:387.
    Stream water("reference", {{"water", 1}});
    const Curve curve = envelope_of(water);
    CHECK(curve.front().T == Approx(273.16));
    CHECK(curve.front().P == Approx(611.655).epsilon(1e-5));
    CHECK(curve.back().kind == EnvelopeKind::critical);
    CHECK(curve.back().P == Approx(22.064e6).epsilon(1e-5));
    CHECK(std::ranges::is_sorted(curve, {}, &CurvePoint::P));

    Stream gas("epstein", {{"ethane", 1}});
    Curve none;
    CHECK(trace_envelope(gas.work, none, gas.warnings).value().kind == Failure::Kind::unsupported);
}

}  // namespace
}  // namespace isenthalp::thermo::testing
