#include "thermo/compounds/catalog.hpp"

#include <algorithm>

namespace isenthalp::thermo {
namespace {

bool same_letters(std::string_view a, std::string_view b) {
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [&](char x, char y) { return lower(x) == lower(y); });
}

}  // namespace

bool answers_to(const Compound& compound, std::string_view name) {
    if (name.empty()) return false;
    if (same_letters(compound.name, name) || compound.cas == name) return true;
    for (std::string_view rest = compound.aliases; !rest.empty();) {
        const std::string_view alias = rest.substr(0, rest.find(';'));
        if (same_letters(alias, name)) return true;
        rest.remove_prefix(std::min(rest.size(), alias.size() + 1));
    }
    return false;
}

const Compound* find_compound(std::string_view name) {
    for (const Compound& compound : builtin_compounds()) {
        if (answers_to(compound, name)) return &compound;
    }
    return nullptr;
}

}  // namespace isenthalp::thermo
