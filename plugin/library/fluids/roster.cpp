#include "plugin/library/fluids/roster.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/library/fluids/composition.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"
#include "thermo/compounds/listing.hpp"
#include "thermo/fluid/package.hpp"

namespace isenthalp::library {
namespace {

std::optional<std::size_t> first_that(bool (*matches)(const thermo::Compound&, std::string_view),
                                      std::span<const thermo::Compound> compounds, std::string_view name) {
    for (std::size_t i = 0; i < compounds.size(); ++i) {
        if (matches(compounds[i], name)) return i;
    }
    return std::nullopt;
}

[[noreturn]] void refuse_absent(const Ingredient& ingredient, const thermo::Compound& absent,
                                std::span<const thermo::Compound> compounds) {
    std::vector<std::string> names;
    for (const thermo::Compound& compound : compounds) names.push_back(compound.name);
    const bool whole = ingredient.parts.size() == 1 || ingredient.kind == Ingredient::Kind::petroleum;
    throw text::UnknownName(
        fmt::format("{}{} is not in the package, which has: {}", text::in_quotes(ingredient.name.written()),
                    whole ? "" : fmt::format(" has {}, but that", absent.name), text::join(names, ", ")));
}

}  // namespace

std::size_t Roster::append(const thermo::Compound& compound, std::vector<thermo::Compound>& compounds) {
    if (compounds.size() == thermo::max_compounds)
        throw text::InputError(fmt::format("a package may have at most {} compounds", thermo::max_compounds));
    compounds.push_back(compound);
    named_.push_back(false);
    uses_.push_back(0);
    return compounds.size() - 1;
}

void Roster::add(thermo::Compound compound, std::vector<thermo::Compound>& compounds) {
    const std::optional<std::size_t> earlier = first_that(thermo::is_named, compounds, compound.name);
    if (earlier && (named_[*earlier] || compounds[*earlier].cut))
        throw text::InputError(*thermo::objection_to_adding(compounds, compound));
    const std::size_t position = earlier ? *earlier : append(compound, compounds);
    compounds[position] = std::move(compound);
    named_[position] = true;
}

bool Roster::add(const Ingredient& ingredient, std::vector<thermo::Compound>& compounds) {
    using enum Ingredient::Kind;
    if (ingredient.kind == compound || ingredient.kind == stand_in) {
        const thermo::Compound& only = ingredient.parts.front().compound;
        const std::optional<std::size_t> earlier = first_that(thermo::is_named, compounds, only.name);
        if (earlier && named_[*earlier]) return false;
        add(only, compounds);
        if (ingredient.kind == stand_in) stand_ins_.push_back(ingredient.name.text);
        return true;
    }
    for (const Placement& entry : entries_) {
        if (!same_name(entry.name.text, ingredient.name.text)) continue;
        if (entry.name.assay.includes(ingredient.name.assay) &&
            ingredient.name.assay.includes(entry.name.assay))
            return false;
        if (entry.kind == mixture) continue;
        throw text::InputError(fmt::format("{} and {} differ, so they need different names, such as '{} B'",
                                           text::in_quotes(entry.name.written()),
                                           text::in_quotes(ingredient.name.written()), entry.name.text));
    }
    Placement entry{ingredient.kind, ingredient.name, {}, ingredient.caveat};
    for (const thermo::Part& part : ingredient.parts) {
        const std::optional<std::size_t> earlier =
            first_that(thermo::is_named, compounds, part.compound.name);
        if (earlier && ingredient.kind == petroleum)
            throw text::InputError(*thermo::objection_to_adding(compounds, part.compound));
        entry.shares.push_back({earlier ? *earlier : append(part.compound, compounds), part.share});
        ++uses_[entry.shares.back().compound];
    }
    entries_.push_back(std::move(entry));
    return true;
}

const Placement* Roster::find_entry(const FluidName& name) const {
    for (const Placement& entry : entries_) {
        if (!same_name(entry.name.text, name.text)) continue;
        if (entry.name.assay.includes(name.assay)) return &entry;
        if (entry.kind != Ingredient::Kind::petroleum) continue;
        throw text::InputError(fmt::format("the package has {}, and not {}",
                                           text::in_quotes(entry.name.written()),
                                           text::in_quotes(name.written())));
    }
    return nullptr;
}

Placement Roster::place(const FluidName& name, std::span<const thermo::Compound> compounds) const {
    // The name of a user's own compound goes before a built-in one's alias, and both before any other
    // meaning.
    for (const auto matches : {thermo::is_named, thermo::answers_to}) {
        const auto position = name.assay.any() ? std::nullopt : first_that(matches, compounds, name.text);
        if (position && !compounds[*position].cut)
            return {Ingredient::Kind::compound, name, {{*position, 1}}};
    }
    if (const Placement* entry = find_entry(name)) return *entry;
    if (const auto group = first_that(thermo::is_named, compounds, name.text); group && !name.assay.any())
        return {Ingredient::Kind::compound, name, {{*group, 1}}};

    const Ingredient ingredient = ingredient_named(name, compounds);
    Placement placement{ingredient.kind, name, {}, ingredient.caveat};
    for (const thermo::Part& part : ingredient.parts) {
        const std::optional<std::size_t> position =
            first_that(thermo::is_named, compounds, part.compound.name);
        if (!position || ingredient.kind == Ingredient::Kind::petroleum)
            refuse_absent(ingredient, part.compound, compounds);
        placement.shares.push_back({*position, part.share});
    }
    return placement;
}

std::size_t Roster::position(std::string_view name, std::span<const thermo::Compound> compounds) const {
    const Placement placement = place({text::collapse_spaces(name)}, compounds);
    if (placement.shares.size() == 1) return placement.shares.front().compound;
    std::vector<std::string> names;
    for (const Placement::Share& share : placement.shares) names.push_back(compounds[share.compound].name);
    throw text::UnknownName(
        fmt::format("{} is not one compound, but these: {}", text::in_quotes(name), text::join(names, "; ")));
}

const Placement* Roster::group_of(std::size_t compound) const {
    if (named_[compound] || uses_[compound] != 1) return nullptr;
    const auto is_ours_alone = [&](const Placement::Share& share) {
        return !named_[share.compound] && uses_[share.compound] == 1;
    };
    for (const Placement& entry : entries_) {
        if (entry.kind != Ingredient::Kind::mixture && compound >= entry.shares.front().compound &&
            compound <= entry.shares.back().compound && std::ranges::all_of(entry.shares, is_ours_alone))
            return &entry;
    }
    return nullptr;
}

std::vector<std::string> Roster::caveats() const {
    std::vector<std::string> all;
    for (const Placement& entry : entries_) {
        if (!entry.caveat.empty()) all.push_back(entry.caveat);
    }
    if (!stand_ins_.empty()) all.push_back(stand_in_caveat(stand_ins_));
    return all;
}

std::optional<std::vector<double>> Roster::only_fluid() const {
    if (named_.size() == 1) return std::vector{1.0};
    if (entries_.size() != 1 || entries_.front().shares.size() != named_.size()) return std::nullopt;
    std::vector<double> fractions(named_.size());
    for (const Placement::Share& share : entries_.front().shares) fractions[share.compound] = share.share;
    return fractions;
}

}  // namespace isenthalp::library
