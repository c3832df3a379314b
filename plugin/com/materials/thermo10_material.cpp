#include "plugin/com/materials/thermo10_material.hpp"

#include "plugin/text/strings.hpp"

namespace isenthalp::com {
namespace {

std::string old_name(Property property) {
    return std::string(property.name == "heatCapacityCp" ? "heatCapacity" : property.name);
}

/// GetProp's and SetProp's arguments.
struct OldAddress {
    OldAddress(Property property, std::string_view label)
        : name(old_name(property)),
          phase(label == overall ? "overall" : label),
          calculation(Bstr::or_undefined(is_state(property.name) ? "" : "mixture")),
          basis(Bstr::or_undefined(text::to_lower(property.basis))) {}

    static bool is_state(std::string_view id) {
        return id == property::temperature.name || id == property::pressure.name ||
               id == property::fraction.name || id == property::phase_fraction.name ||
               id == property::total_flow.name;
    }

    Bstr name;
    Bstr phase;
    Bstr calculation;
    Bstr basis;
};

std::string flash_letters(Property property) {
    if (property.name == property::temperature.name) return "T";
    if (property.name == property::pressure.name) return "P";
    if (property.name == property::enthalpy.name) return "H";
    return property.name == property::entropy.name ? "S" : "VF";
}

}  // namespace

Thermo10Material::Thermo10Material(IDispatch* object) : material_(query<ICapeThermoMaterialObject>(object)) {
    if (!material_) throw Error(code::invalid_argument, "this is no material of Thermo 1.1 or 1.0");
}

std::unique_ptr<HostMaterial> Thermo10Material::duplicate() const {
    ComPtr<IDispatch> copy;
    check_host(material_->Duplicate(copy.GetAddressOf()), material_.Get(), "Duplicate");
    return std::make_unique<Thermo10Material>(copy.Get());
}

Texts Thermo10Material::compounds() const {
    Variant ids;
    check_host(material_->get_ComponentIds(ids.put()), material_.Get(), "ComponentIds");
    return texts_of(ids);
}

double Thermo10Material::constant(const std::string& name, const std::string& compound) const {
    Variant values;
    check_host(material_->GetComponentConstant(Variant::texts({&name, 1}), Variant::texts({&compound, 1}),
                                               values.put()),
               material_.Get(), "GetComponentConstant", name);
    const Numbers numbers = numbers_of(values);
    return numbers.size() == 1 ? numbers.front() : undefined;
}

std::vector<HostPhase> Thermo10Material::phases() const {
    Variant labels;
    check_host(material_->get_PhaseIds(labels.put()), material_.Get(), "PhaseIds");
    std::vector<HostPhase> list;
    for (const std::string& label : texts_of(labels)) {
        if (!text::equal_ignoring_case(label, overall)) list.push_back({label, phase_kind(label)});
    }
    return list;
}

Numbers Thermo10Material::get(Property property, std::string_view phase) const {
    const OldAddress at(property, phase);
    Variant values;
    check_host(material_->GetProp(at.name, at.phase, Variant(), at.calculation, at.basis, values.put()),
               material_.Get(), "GetProp", property.name);
    return numbers_of(values);
}

void Thermo10Material::set(Property property, std::string_view phase, const Numbers& values) {
    const OldAddress at(property, phase);
    check_host(
        material_->SetProp(at.name, at.phase, Variant(), at.calculation, at.basis, Variant::numbers(values)),
        material_.Get(), "SetProp", property.name);
}

void Thermo10Material::calculate(Property property, const std::string& phase) {
    const std::string name = old_name(property);
    check_host(material_->CalcProp(Variant::texts({&name, 1}), Variant::texts({&phase, 1}), Bstr("mixture")),
               material_.Get(), "CalcProp", name);
}

void Thermo10Material::flash(const Numbers& fractions, double flow, Condition first, Condition second) {
    set(property::fraction, overall, fractions);
    set(property::total_flow, overall, {flow});
    for (const auto& [given, value] : {first, second})
        set(given, given.name == property::phase_fraction.name ? "Vapor" : overall, {value});
    const std::string type = flash_letters(first.property) + flash_letters(second.property);
    check_host(material_->CalcEquilibrium(Bstr(type), Variant()), material_.Get(), "CalcEquilibrium", type);
}

}  // namespace isenthalp::com
