// ICapeThermoEquilibriumRoutine.
#include <bit>
#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>

#include "plugin/com/package/flash_request.hpp"
#include "plugin/com/package/package.hpp"

namespace isenthalp::com {
namespace {

std::uint32_t allowed_phases(const Fluid& fluid, const Thermo11Material& material,
                             const FlashRequest& request) {
    const auto present = material.present_phases();
    // Phases at equilibrium are what the last flash left, not a restriction: DWSIM ignores SetPresentPhases.
    if (present.at_equilibrium) return 0;
    std::uint32_t allowed = 0;
    for (const std::string& label : present.labels) allowed |= ISH_PHASE_BIT(fluid.find_phase(label));
    // A vapour fraction means nothing without a second phase.
    if (request.second.property == ISH_VAPOR_FRACTION && std::has_single_bit(allowed))
        allowed |= ISH_PHASE_BIT(ISH_PHASE_VAPOR) | ISH_PHASE_BIT(ISH_PHASE_LIQUID);
    return allowed;
}

/// Whatever keeps the material from giving an input is ECapeFailedInitialisation.
template <class Read>
auto flash_input(Read&& read) {
    try {
        return read();
    } catch (const std::runtime_error& error) {
        throw Error(code::failed_initialisation, error.what());
    }
}

/// On the mole basis, except that a vapour fraction by mass stays one.
double specified_value(const Thermo11Material& material, const Specification& given, double molar_mass) {
    const double value = material.scalar(given.source, given.phase);
    if (std::isnan(value))
        throw Error(code::not_available, "the " + std::string(given.source.name) + " is not set");
    if (!given.is_by_mass() || given.property == ISH_VAPOR_FRACTION) return value;
    return given.property == ISH_DENSITY ? value / molar_mass : value * molar_mass;
}

/// Finds the vapour fraction by moles that gives the one by mass in `spec`. The two agree at 0 and 1.
void flash_to_mass_fraction(Bench& bench, ish_flash_spec spec, const Numbers& feed) {
    const double wanted = spec.second_value;
    const auto excess = [&](double by_moles) {
        spec.second_value = by_moles;
        bench.warnings.clear();
        bench.material.flash(spec, feed);
        return by_moles * bench.material.get(ISH_MOLAR_MASS, ISH_PHASE_VAPOR) /
                   bench.material.get(ISH_MOLAR_MASS) -
               wanted;
    };
    const auto is_narrow = [](double low, double high) { return high - low <= 1e-11 * high; };
    std::uintmax_t steps = 100;
    const auto [low, high] =
        boost::math::tools::toms748_solve(excess, 0.0, 1.0, -wanted, 1 - wanted, is_narrow, steps);
    if (!(std::abs(excess((low + high) / 2)) < 1e-8))
        throw Error(code::solving_error, "no state was found with this vapour fraction by mass");
}

/// Writes only what the standard lists, since setting a property makes a phase present.
void store_equilibrium(const Fluid& fluid, Binding& binding, const ish::Material& state,
                       const FlashRequest& request) {
    std::vector<std::int32_t> phases;
    Texts labels;
    for (const std::int32_t phase : fluid.phases()) {
        if (!state.has_phase(phase)) continue;
        phases.push_back(phase);
        labels.emplace_back(label_of(phase));
    }
    Thermo11Material& material = binding.material;
    const Numbers temperature{state.get(ISH_TEMPERATURE)};
    const Numbers pressure{state.get(ISH_PRESSURE)};
    material.set_present_phases(labels, CAPE_ATEQUILIBRIUM);
    for (const std::int32_t phase : phases) {
        const char* label = label_of(phase);
        material.set(property::fraction, label,
                     binding.to_material(state.get_array(ISH_MOLE_FRACTIONS, phase), 1));
        material.set(property::phase_fraction, label, {state.get(ISH_PHASE_FRACTION, phase)});
        material.set(property::temperature, label, temperature);
        material.set(property::pressure, label, pressure);
    }
    if (request.first.property != ISH_TEMPERATURE) material.set(property::temperature, overall, temperature);
    if (request.first.property != ISH_PRESSURE && request.second.property != ISH_PRESSURE)
        material.set(property::pressure, overall, pressure);
}

void equilibrate(const Fluid& fluid, Binding& binding, Bench& bench, const FlashRequest& request) {
    const Thermo11Material& material = binding.material;
    const Numbers feed =
        flash_input([&] { return binding.to_package(material.get(property::fraction, overall)); });
    const ish_flash_spec spec = flash_input([&] {
        double molar_mass = 0;
        for (std::size_t i = 0; i < feed.size(); ++i)
            molar_mass += feed[i] * fluid.compounds()[i].constants[ISH_CONSTANT_MOLAR_MASS];
        ish_flash_spec read =
            ish::flash_spec(request.first.property, specified_value(material, request.first, molar_mass),
                            request.second.property, specified_value(material, request.second, molar_mass));
        read.allowed_phases = allowed_phases(fluid, material, request);
        read.solution = request.solution;
        return read;
    });
    if (spec.second == ISH_VAPOR_FRACTION && request.second.is_by_mass() && spec.second_value > 0 &&
        spec.second_value < 1) {
        flash_to_mass_fraction(bench, spec, feed);
    } else {
        bench.material.flash(spec, feed);
    }
    store_equilibrium(fluid, binding, bench.material, request);
}

}  // namespace

HRESULT Package::CalcEquilibrium(VARIANT first, VARIANT second, BSTR solution) {
    return calculate("ICapeThermoEquilibriumRoutine::CalcEquilibrium", [&](const Fluid& own, Binding& binding,
                                                                           Bench& bench) {
        const std::optional<FlashRequest> request = read_flash_request(own, first, second, solution);
        if (!request) {
            throw Error(code::limited_impl,
                        "this flash is not offered: give the overall temperature or pressure with the other, "
                        "the enthalpy, entropy, volume or density, or the vapour's phaseFraction; or "
                        "internalEnergy with volume or density");
        }
        equilibrate(own, binding, bench, *request);
    });
}

HRESULT Package::CheckEquilibriumSpec(VARIANT first, VARIANT second, BSTR solution, VARIANT_BOOL* supported) {
    return answer("ICapeThermoEquilibriumRoutine::CheckEquilibriumSpec", supported, [&] {
        return variant_bool(read_flash_request(*fluid(), first, second, solution).has_value());
    });
}

}  // namespace isenthalp::com
