// ICapeThermoPropertyRoutine.
#include <cmath>

#include "plugin/com/package/package.hpp"
#include "plugin/com/package/phase_properties.hpp"
#include "plugin/com/package/tables.hpp"

namespace isenthalp::com {
namespace {

using Phases = std::vector<std::int32_t>;

Phases one_phase(const Fluid& fluid, BSTR label, short position) {
    return {argument(position, [&] { return fluid.find_phase(narrow(label)); })};
}

Phases two_phases(const Fluid& fluid, const VARIANT& labels) {
    return argument(2, [&] {
        Phases phases;
        for (const std::string& label : texts_of(labels)) phases.push_back(fluid.find_phase(label));
        if (phases.size() != 2 || phases[0] == phases[1])
            throw Error(code::invalid_argument, "two different phases are needed");
        return phases;
    });
}

/// The library cannot be told that a phase is solid, so dry ice has to be found by a flash.
void bring_solid(Bench& bench, double temperature, double pressure, const Numbers& fractions) {
    // On the sublimation line itself a flash may return the vapour.
    for (const double nudge : {1.0, 1 + 1e-6}) {
        bench.material.flash(ish::flash_spec(ISH_TEMPERATURE, temperature, ISH_PRESSURE, pressure * nudge),
                             fractions);
        if (bench.material.has_phase(ISH_PHASE_SOLID)) return;
    }
    throw Error(code::not_available, "there is no dry ice at this temperature, pressure and composition");
}

void bring_phases(Binding& binding, Bench& bench, const Phases& phases) {
    const auto first = binding.material.state_of(label_of(phases[0]));
    Numbers fractions = binding.to_package(first.fractions);
    if (phases[0] == ISH_PHASE_SOLID) return bring_solid(bench, first.temperature, first.pressure, fractions);
    if (phases.size() == 2) {
        const auto second = binding.material.state_of(label_of(phases[1]));
        const auto agree = [](double a, double b) { return std::abs(a - b) <= 1e-9 * a; };
        if (!agree(first.temperature, second.temperature) || !agree(first.pressure, second.pressure))
            throw Error(code::failed_initialisation, "the two phases differ in temperature or pressure");
        for (const double fraction : binding.to_package(second.fractions)) fractions.push_back(fraction);
    }
    bench.impose(first.temperature, first.pressure, phases, fractions);
}

/// Stores nothing unless every property could be calculated.
void calculate_and_store(const Fluid& fluid, Binding& binding, Bench& bench, const VARIANT& names,
                         const Phases& phases) {
    std::vector<std::pair<PhaseProperty, Numbers>> results;
    for (const std::string& name : requested_names(names)) {
        const std::optional<PhaseProperty> wanted = find_phase_property(fluid, name, phases);
        if (!wanted) refuse_property(name);
        results.emplace_back(*wanted, Numbers());
    }
    bring_phases(binding, bench, phases);
    for (auto& [wanted, values] : results)
        values = binding.to_material(evaluate(wanted, fluid, bench, phases), wanted.rank);

    for (const auto& [wanted, values] : results) {
        if (phases.size() == 1) {
            binding.material.set({wanted.name, wanted.basis}, label_of(phases[0]), values);
        } else {
            binding.material.set_for_pair(wanted.name, {label_of(phases[0]), label_of(phases[1])}, values);
        }
    }
}

}  // namespace

HRESULT Package::CalcAndGetLnPhi(BSTR label, double temperature, double pressure, VARIANT fractions,
                                 int flags, VARIANT* ln_phi, VARIANT* by_temperature, VARIANT* by_pressure,
                                 VARIANT* by_moles) {
    return calculate("ICapeThermoPropertyRoutine::CalcAndGetLnPhi", [&](const Fluid& own, Binding& binding,
                                                                        Bench& bench) {
        const Phases phase = one_phase(own, label, 1);
        if (phase[0] == ISH_PHASE_SOLID) refuse_property("logFugacityCoefficient");
        if (flags < 0 || flags >= 2 * CAPE_MOLE_NUMBERS_DERIVATIVES)
            throw Error(code::invalid_argument, "the flags must be a sum of 1, 2, 4 and 8", {.position = 5});
        bench.impose(temperature, pressure, phase,
                     argument(4, [&] { return binding.to_package(numbers_of(fractions)); }));

        // Bit k of the flags, and output k, belong to the ish_derivative k.
        VARIANT* const outputs[] = {ln_phi, by_temperature, by_pressure, by_moles};
        std::vector<std::pair<VARIANT*, Numbers>> results;
        for (int derivative = ISH_VALUE; derivative <= ISH_BY_MOLES; ++derivative) {
            if ((flags & (1 << derivative)) == 0) continue;
            const Numbers values =
                bench.material.get_array(ISH_LN_FUGACITY_COEFFICIENTS, phase[0], derivative);
            results.emplace_back(&required(outputs[derivative]),
                                 binding.to_material(values, derivative == ISH_BY_MOLES ? 2 : 1));
        }
        for (const auto& [target, values] : results) overwrite(target, Variant::numbers(values));
    });
}

HRESULT Package::CalcSinglePhaseProp(VARIANT names, BSTR label) {
    return calculate("ICapeThermoPropertyRoutine::CalcSinglePhaseProp",
                     [&](const Fluid& own, Binding& binding, Bench& bench) {
                         calculate_and_store(own, binding, bench, names, one_phase(own, label, 2));
                     });
}

HRESULT Package::CalcTwoPhaseProp(VARIANT names, VARIANT labels) {
    return calculate("ICapeThermoPropertyRoutine::CalcTwoPhaseProp",
                     [&](const Fluid& own, Binding& binding, Bench& bench) {
                         calculate_and_store(own, binding, bench, names, two_phases(own, labels));
                     });
}

HRESULT Package::CheckSinglePhasePropSpec(BSTR name, BSTR label, VARIANT_BOOL* valid) {
    return answer("ICapeThermoPropertyRoutine::CheckSinglePhasePropSpec", valid, [&] {
        const auto own = fluid();
        return variant_bool(find_phase_property(*own, narrow(name), one_phase(*own, label, 2)).has_value());
    });
}

HRESULT Package::CheckTwoPhasePropSpec(BSTR name, VARIANT labels, VARIANT_BOOL* valid) {
    return answer("ICapeThermoPropertyRoutine::CheckTwoPhasePropSpec", valid, [&] {
        const auto own = fluid();
        return variant_bool(find_phase_property(*own, narrow(name), two_phases(*own, labels)).has_value());
    });
}

HRESULT Package::GetSinglePhasePropList(VARIANT* names) {
    return answer("ICapeThermoPropertyRoutine::GetSinglePhasePropList", names,
                  [&] { return Variant::texts(phase_property_names(*fluid(), 1)); });
}

HRESULT Package::GetTwoPhasePropList(VARIANT* names) {
    return answer("ICapeThermoPropertyRoutine::GetTwoPhasePropList", names,
                  [&] { return Variant::texts(phase_property_names(*fluid(), 2)); });
}

}  // namespace isenthalp::com
