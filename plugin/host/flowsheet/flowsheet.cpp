#include "plugin/host/flowsheet/flowsheet.hpp"

namespace isenthalp::host {

void Flowsheet::connect(ish::Unit& unit, std::int32_t port, ish::Material& material) {
    if (max_phases == 0) return unit.connect(port, material);
    limited.emplace_back(material, max_phases).connect(unit, port);
}

ish_flash_spec Flowsheet::spec_at(double pressure, double enthalpy) const {
    ish_flash_spec spec = ish::flash_spec(ISH_PRESSURE, pressure, ISH_ENTHALPY, enthalpy);
    spec.max_phases = max_phases;
    return spec;
}

const Hold* Flowsheet::hold_on(const Equipment& equipment, std::int32_t parameter) const {
    for (const Hold& hold : holds) {
        const Reading& input = hold.input;
        if (input.kind == Reading::Kind::parameter && &units[input.owner] == &equipment &&
            input.id == parameter)
            return &hold;
    }
    return nullptr;
}

WarningList Flowsheet::warnings() const {
    WarningList all;
    for (const Equipment& equipment : units) {
        for (const ish::Warning& warning : equipment.warnings) {
            // A unit's doubt about its own method is no note on the fluid's model: its numbers matter.
            const bool doubt = (warning.kind & (ISH_WARN_RANGE | ISH_WARN_ACCURACY)) != 0;
            all.add(doubt ? std::uint32_t{ISH_WARN_OTHER} : warning.kind, equipment.name, warning.text);
        }
    }
    for (const Stream& stream : streams) {
        for (const ish::Warning& warning : stream.warnings) all.add(warning.kind, stream.name, warning.text);
    }
    return all;
}

}  // namespace isenthalp::host
