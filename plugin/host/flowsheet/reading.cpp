#include "plugin/host/flowsheet/reading.hpp"

#include <fmt/core.h>

#include <numeric>

#include "plugin/host/flowsheet/flowsheet.hpp"
#include "plugin/host/states/properties.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::host {

std::optional<double> Reading::value(const Flowsheet& sheet) const {
    if (kind == Kind::parameter) return sheet.units[owner].unit.get(id);
    const ish::Material& material = sheet.streams[owner].material;
    if (kind == Kind::flow)
        return material.flow() * (quantity == ISH_QUANTITY_VOLUME_FLOW ? material.get(ISH_VOLUME) : 1);
    try {
        const std::vector<double> values = material.get_array(id, phase);
        if (compounds == 1) return values.at(compound);
        return std::accumulate(values.begin() + compound, values.begin() + compound + compounds, 0.0);
    } catch (const ish::Error&) {
        return std::nullopt;
    }
}

double Reading::molar_mass(const Flowsheet& sheet) const {
    const std::size_t stream = kind == Kind::parameter ? sheet.units[owner].inlets.front() : owner;
    return sheet.streams[stream].material.try_get(ISH_MOLAR_MASS, phase).value_or(0);
}

Reading find_reading(const Flowsheet& sheet, const Address& address, std::string_view unit) {
    std::vector<std::string> names;
    names.reserve(sheet.streams.size() + sheet.units.size());
    for (const Stream& stream : sheet.streams) names.push_back(stream.name);
    for (const Equipment& equipment : sheet.units) names.push_back(equipment.name);
    const std::size_t found = text::find_name("stream or unit", address.name, names);
    const std::string name = fmt::format("{}.{}", names[found], address.attribute);
    if (found >= sheet.streams.size()) {
        const std::size_t owner = found - sheet.streams.size();
        const ish::Unit& device = sheet.units[owner].unit;
        const std::int32_t id = as_input([&] { return device.find_parameter(address.attribute); });
        return {Reading::Kind::parameter, owner, name, device.parameter_info(id).quantity, id};
    }
    if (text::equal_ignoring_case(address.attribute, "flow")) {
        const bool actual = text::is_unit_of(unit, ISH_QUANTITY_VOLUME_FLOW);
        return {Reading::Kind::flow, found, name,
                actual ? ISH_QUANTITY_VOLUME_FLOW : ISH_QUANTITY_MOLAR_FLOW};
    }
    const PropertyName property = PropertyNames(sheet.package.context()).require(address.attribute);
    if (property.outlet) throw text::InputError("name the outlet stream instead of adding _out");
    const auto [first, count] = as_input([&]() -> ish::Package::Group {
        if (property.compound.empty()) return {0, 1};
        if (property.property == ISH_MOLE_FRACTIONS) return sheet.package.find_group(property.compound);
        return {sheet.package.find_compound(property.compound), 1};
    });
    return {Reading::Kind::property, found,          name,  property.quantity,
            property.property,       property.phase, first, count};
}

}  // namespace isenthalp::host
