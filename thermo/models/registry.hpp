// The list of models, by the names that a user gives.
#pragma once

#include <span>
#include <string_view>

#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

struct ModelEntry {
    std::string_view name;
    std::string_view description;
    /// Throws PackageError, with the reason, if the model does not cover the input or would have
    /// to ignore part of it.
    std::unique_ptr<Model> (*make)(const ModelInput&);
};

std::span<const ModelEntry> registered_models();

/// The entry with this exact name, or null.
const ModelEntry* find_model(std::string_view name);

}  // namespace isenthalp::thermo
