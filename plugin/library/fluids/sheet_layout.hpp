// What the columns of a laboratory's sheet hold, by their titles and their cells.
//
// Mass per cent that is read as mole per cent still sums to 100, so nothing later would notice. Wherever a
// sheet hints at a basis that its titles do not settle, it is therefore refused.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugin/library/fluids/heading.hpp"
#include "plugin/library/fluids/sheet.hpp"

namespace isenthalp::library {

struct SheetLayout {
    struct AmountColumn {
        std::size_t index;
        std::optional<AmountUnit> unit;  ///< if its title gives one
    };
    struct FigureColumn {
        std::size_t index;
        Measure measure;
        std::string unit;
    };

    AmountColumn amounts{};
    std::vector<AmountColumn> spares{};  ///< in other units, for the lines that `amounts` leaves empty
    std::optional<std::size_t> units{};  ///< a column that gives each line's unit
    std::vector<FigureColumn> figures{};
    std::size_t width = 0;       ///< a line with more cells has probably been split at a decimal comma
    bool basis_assumed = false;  ///< there are titles, but none that we know says mole or mass
};

/// Throws text::InputError.
SheetLayout find_layout(const Sheet& sheet);

/// The unit in a title such as "Mol %", "Amount (wt%)" or "Concentration, ppm", or nothing if it has none.
/// Throws text::InputError for one that cannot be used.
std::optional<AmountUnit> unit_of_title(std::string_view title);

}  // namespace isenthalp::library
