// The names under which a package's compounds were given, and the way from a name back to them.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "plugin/library/fluids/ingredient.hpp"

namespace isenthalp::library {

/// A name, as compounds of a package.
struct Placement {
    struct Share {
        std::size_t compound;  ///< its position
        double share;          ///< by mole
    };

    Ingredient::Kind kind;
    FluidName name;
    std::vector<Share> shares;
    std::string caveat{};
};

/// A package has compounds, but the user named ingredients: a blend is several compounds, and a plus
/// fraction is several that are reported as one.
class Roster {
public:
    /// Adds a compound that was named by itself. It takes the place of the same one from a mixture.
    /// Throws text::InputError if it was named so before, or if there are too many.
    void add(thermo::Compound compound, std::vector<thermo::Compound>& compounds);
    /// Adds the parts that `compounds` lacks, and says whether the ingredient is new.
    bool add(const Ingredient& ingredient, std::vector<thermo::Compound>& compounds);

    /// Where a name's compounds are among `compounds`. Throws text::UnknownName or text::InputError.
    [[nodiscard]] Placement place(const FluidName& name, std::span<const thermo::Compound> compounds) const;
    /// The position of the one compound that a name stands for.
    [[nodiscard]] std::size_t position(std::string_view name,
                                       std::span<const thermo::Compound> compounds) const;

    /// The plus fraction that a compound is reported under, or null. Its compounds are consecutive.
    [[nodiscard]] const Placement* group_of(std::size_t compound) const;
    /// The mole fractions of the one compound, blend or the like that is all the package holds, if it is so.
    [[nodiscard]] std::optional<std::vector<double>> only_fluid() const;
    /// Whether every name stands for one compound, so that nothing is reported under another.
    [[nodiscard]] bool is_plain() const { return entries_.empty(); }
    /// What was assumed of the names.
    [[nodiscard]] std::vector<std::string> caveats() const;

private:
    std::size_t append(const thermo::Compound& compound, std::vector<thermo::Compound>& compounds);
    [[nodiscard]] const Placement* find_entry(const FluidName& name) const;

    std::vector<Placement> entries_;  ///< all but the single built-in compounds
    std::vector<std::string> stand_ins_;
    std::vector<bool> named_;  ///< by compound: whether it was named by itself
    std::vector<int> uses_;    ///< by compound: how many entries have it
};

}  // namespace isenthalp::library
