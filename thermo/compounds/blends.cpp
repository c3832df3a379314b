#include "thermo/compounds/blends.hpp"

#include "thermo/compounds/catalog.hpp"

namespace isenthalp::thermo {

const BlendRow* find_blend(std::string_view name) {
    for (const BlendRow& blend : blend_rows()) {
        if (same_letters(blend.name, name)) return &blend;
    }
    return nullptr;
}

std::vector<Part> parts_of(const BlendRow& blend) {
    std::vector<Part> parts;
    double moles = 0;
    for (const BlendMember& member : blend.members) {
        const Compound& compound = *find_compound(member.compound);
        parts.push_back({compound, blend.by_mass ? member.share / compound.M : member.share});
        moles += parts.back().share;
    }
    for (Part& part : parts) part.share /= moles;
    return parts;
}

}  // namespace isenthalp::thermo
