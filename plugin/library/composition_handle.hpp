// What a composition's handle holds.
#pragma once

#include <memory>
#include <optional>

#include "plugin/library/fluids/recipe.hpp"
#include "thermo/fluid/package.hpp"

struct ish_composition {
    isenthalp::library::Composition read;
    /// Its names as they were last found, and in which package, so that a table's rows need no search.
    std::optional<isenthalp::library::Recipe> recipe{};
    std::shared_ptr<const isenthalp::thermo::Package> recipe_package{};
};
