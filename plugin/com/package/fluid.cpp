#include "plugin/com/package/fluid.hpp"

#include "plugin/text/suggest.hpp"

namespace isenthalp::com {
namespace {

Compound read_compound(const ish::Package& package, std::int32_t index) {
    Compound compound{package.compound_text(index),
                      package.compound_text(index, ISH_TEXT_FORMULA),
                      package.compound_text(index, ISH_TEXT_CAS),
                      {},
                      0};
    for (std::int32_t which = 0; double& constant : compound.constants)
        constant = package.constant(index, which++).value_or(undefined);

    constexpr double formation_temperature = 298.15;  // K
    double enthalpy = 0;
    package.context().call(&ish::Api::compound_ideal_gas, package.handle(), index, formation_temperature,
                           nullptr, &enthalpy, nullptr);
    compound.formation_offset = compound.constants[ISH_CONSTANT_FORMATION_ENTHALPY] - enthalpy;
    return compound;
}

}  // namespace

Bench::Bench(const ish::Package& package) : context(ish::Api::linked()), material(context, package) {
    context.on_warning([this](const ish::Warning& warning) { warnings.push_back(warning); });
}

void Bench::impose(double temperature, double pressure, std::span<const std::int32_t> phases,
                   const Numbers& fractions) {
    const Numbers amounts(phases.size(), 1.0 / static_cast<double>(phases.size()));
    try {
        context.call(&ish::Api::material_set_phases, material.handle(), temperature, pressure, phases.data(),
                     amounts.data(), static_cast<std::int32_t>(phases.size()), fractions.data(),
                     static_cast<std::int32_t>(fractions.size() / phases.size()));
    } catch (const ish::Error& error) {
        if (error.status() == ISH_NO_SOLUTION) throw Error(code::not_available, error.what());
        throw;
    }
}

const char* label_of(std::int32_t phase) {
    // DWSIM knows the first two by exactly these labels.
    constexpr const char* labels[] = {"Vapor", "Liquid", "Liquid2", "Liquid3", "Solid"};
    return labels[phase - ISH_PHASE_VAPOR];
}

Fluid::Fluid(std::string_view document)
    : package_(ish::Package::load(ish::Context(ish::Api::linked()), document)),
      document_(package_.save()),
      description_(package_.text(ISH_TEXT_DESCRIPTION)) {
    for (std::int32_t i = 0; i < package_.compound_count(); ++i)
        compounds_.push_back(read_compound(package_, i));
    for (std::int32_t phase = ISH_PHASE_VAPOR; phase <= ISH_PHASE_SOLID; ++phase) {
        if ((package_.phases() & ISH_PHASE_BIT(phase)) != 0) phases_.push_back(phase);
    }
}

std::size_t Fluid::find_compound(const std::string& id) const {
    for (std::size_t i = 0; i < compounds_.size(); ++i) {
        if (compounds_[i].name == id) return i;
    }
    return borrow_bench()->context.value<std::int32_t>(&ish::Api::compound_find, handle(), id.c_str());
}

std::int32_t Fluid::find_phase(std::string_view label) const {
    Texts labels;
    for (const std::int32_t phase : phases_) labels.emplace_back(label_of(phase));
    return phases_[text::find_name("phase", label, labels)];
}

Numbers Fluid::pure(std::size_t compound) const {
    Numbers fractions(compounds_.size());
    fractions[compound] = 1;
    return fractions;
}

Fluid::Loan Fluid::borrow_bench() const {
    const std::lock_guard lock(benches_mutex_);
    if (idle_benches_.empty()) {
        idle_benches_.reserve(benches_.size() + 1);  // so that a return cannot fail
        idle_benches_.push_back(benches_.emplace_back(std::make_unique<Bench>(package_)).get());
    }
    Bench* bench = idle_benches_.back();
    idle_benches_.pop_back();
    return {bench, [this](Bench* returned) {
                returned->warnings.clear();
                const std::lock_guard return_lock(benches_mutex_);
                idle_benches_.push_back(returned);
            }};
}

}  // namespace isenthalp::com
