// The units on thermodynamics that are not ours.
#include <cmath>

#include "tests/library/harness.hpp"

using harness::api;
using harness::error_of;

namespace {

/// A gas with h = cp (T - mu P), so that its Joule-Thomson coefficient is mu. Unless `generous`, it
/// offers only what the header says a throttle needs.
struct ForeignGas {
    static constexpr double cp = 30, mu = 4e-6, R = 8.314462618, M = 0.029;
    static inline int duplicates = 0;

    double T = 300, P = 50e5, flow = 2;
    bool generous = false;
    double refused_below = 0;  ///< pressure
    ish_status refusal = ISH_NOT_CONVERGED;
    mutable int reads = 0;

    double get(int32_t property) const {
        ++reads;
        switch (property) {
            case ISH_TEMPERATURE: return T;
            case ISH_PRESSURE: return P;
            case ISH_ENTHALPY: return cp * (T - mu * P);
            case ISH_PHASE_FRACTION:
            case ISH_MOLE_FRACTIONS: return 1;
            case ISH_DENSITY: return generous ? P / (R * T) : NAN;
            case ISH_MOLAR_MASS: return generous ? M : NAN;
            case ISH_CP: return generous ? 3.5 * R : NAN;
            case ISH_CV: return generous ? 2.5 * R : NAN;
            default: return NAN;
        }
    }
};

ForeignGas& gas_at(void* stream) { return *static_cast<ForeignGas*>(stream); }

ish_status flash_gas(ish_context* context, void* stream, const ish_flash_spec* spec, const double*, int32_t) {
    ForeignGas& gas = gas_at(stream);
    if (spec->first != ISH_PRESSURE || spec->second != ISH_ENTHALPY) return ISH_UNSUPPORTED;
    if (spec->first_value < gas.refused_below) {
        api().context_set_message(context, "the host's tables end here");
        return gas.refusal;
    }
    gas.P = spec->first_value;
    gas.T = spec->second_value / ForeignGas::cp + ForeignGas::mu * gas.P;
    if (gas.P > 20e5 && gas.P < 30e5)
        api().context_add_warning(context, ISH_WARN_HYDRATE, "a doubtful state");
    return ISH_OK;
}

ish_stream_calls foreign_calls() {
    auto calls = ish::sized<ish_stream_calls>();
    calls.duplicate = [](ish_context*, void* stream, void** copy) -> ish_status {
        *copy = new ForeignGas(gas_at(stream));
        ++ForeignGas::duplicates;
        return ISH_OK;
    };
    calls.release = [](void* copy) {
        delete &gas_at(copy);
        --ForeignGas::duplicates;
    };
    calls.compound_count = [](ish_context*, void*, int32_t* count) -> ish_status {
        *count = 1;
        return ISH_OK;
    };
    calls.flash = flash_gas;
    calls.phases = [](ish_context*, void*, uint32_t* phases) -> ish_status {
        *phases = ISH_PHASE_BIT(ISH_PHASE_VAPOR);
        return ISH_OK;
    };
    calls.get = [](ish_context*, void* stream, int32_t, int32_t property, double* value,
                   size_t) -> ish_status {
        *value = gas_at(stream).get(property);
        return std::isnan(*value) ? ISH_UNAVAILABLE : ISH_OK;
    };
    calls.get_flow = [](ish_context*, void* stream, double* flow) -> ish_status {
        *flow = gas_at(stream).flow;
        return ISH_OK;
    };
    calls.set_flow = [](ish_context*, void* stream, double flow) -> ish_status {
        gas_at(stream).flow = flow;
        return ISH_OK;
    };
    return calls;
}

struct ForeignValve {
    ForeignValve() {
        valve.connect(0, foreign_calls(), &inlet);
        valve.connect(1, foreign_calls(), &outlet);
    }
    ~ForeignValve() { CHECK(ForeignGas::duplicates == 0); }

    void set(const std::string& name, double value) { valve.set(valve.find_parameter(name), value); }
    std::optional<double> get(const std::string& name) const { return valve.get(valve.find_parameter(name)); }
    std::string calculate() {
        valve.calculate();
        std::string said;
        for (const ish::Warning& warning : context.warnings())
            said += std::to_string(warning.kind).append(" ").append(warning.text).append("\n");
        return said;
    }

    ish::Context context{api()};
    ForeignGas inlet, outlet{.T = 1, .P = 1, .flow = 0};
    ish::Unit valve = ish::Unit::create(context, "valve");
};

}  // namespace

TEST_CASE_METHOD(ForeignValve, "the valve throttles a material that offers the bare minimum") {
    set("outletPressure", 10e5);
    set("outletDiameter", 0.05);
    const std::string warnings = calculate();
    CHECK(outlet.T == Approx(300 - 4e-6 * 40e5));
    CHECK(outlet.P == 10e5);
    CHECK(outlet.flow == 2);
    CHECK(inlet.reads == 0);
    CHECK(inlet.T == 300);
    CHECK(*get("meanJouleThomson") == Approx(4e-6));
    CHECK(!get("requiredKv"));
    CHECK(!get("entropyProduced"));
    CHECK_THAT(warnings,
               Catch::Contains("64 sizing is skipped") && Catch::Contains("64 kinetic energy is left out"));
    CHECK_THAT(valve.report(ISH_UNITS_METRIC), Catch::Contains("10.85") && Catch::Contains("the gas cools"));
}

TEST_CASE_METHOD(ForeignValve, "only the outlet's flash passes on its warnings") {
    set("outletPressure", 10e5);
    CHECK_THAT(calculate(), !Catch::Contains("doubtful"));
    set("outletPressure", 25e5);
    CHECK_THAT(calculate(), Catch::Contains("32 a doubtful state"));
}

TEST_CASE_METHOD(ForeignValve, "a foreign gas is sized from its density and heat capacities") {
    inlet.generous = true;
    set("pressureDrop", 45e5);
    calculate();
    // The standard's rounded form, W = 3.16 Kv Y sqrt(x P rho), in kg/h and kPa.
    const double density = 50e5 * ForeignGas::M / (ForeignGas::R * 300);
    CHECK(*get("requiredKv") ==
          Approx(2 * ForeignGas::M * 3600 / (3.16 * 2 / 3 * std::sqrt(0.7 * 5000 * density))).epsilon(5e-4));
    CHECK(get("choked") == 1);
}

TEST_CASE_METHOD(ForeignValve, "rating cannot do without a density") {
    set("Kv", 5);
    const ish::Error error = error_of([&] { calculate(); });
    CHECK(error.status() == ISH_UNAVAILABLE);
    CHECK_THAT(error.what(), Catch::Contains("density"));
}

TEST_CASE_METHOD(ForeignValve,
                 "a failure keeps the host's words, discards the results and spares the outlet") {
    set("outletPressure", 10e5);
    calculate();
    inlet.T = 400;
    inlet.refused_below = 15e5;
    inlet.refusal = GENERATE(ISH_NOT_CONVERGED, ISH_CANCELLED);
    const ish::Error error = error_of([&] { calculate(); });
    CHECK(error.status() == inlet.refusal);
    CHECK_THAT(error.what(), Catch::Contains("the host's tables end here"));
    CHECK(outlet.T == Approx(284));
    CHECK(!get("downstreamTemperature"));
}

TEST_CASE_METHOD(ForeignValve, "nonsense from a host is refused") {
    set("outletPressure", 10e5);
    inlet.flow = GENERATE(-1.0, std::nan(""));
    CHECK(error_of([&] { calculate(); }).status() == ISH_BAD_ARGUMENT);
    ish_stream_calls calls = foreign_calls();
    calls.release = nullptr;
    CHECK(error_of([&] { valve.connect(0, calls, &inlet); }).status() == ISH_BAD_ARGUMENT);
}
