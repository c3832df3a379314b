// Package files, which are also a package's saved state. docs/files.md describes the format.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "plugin/library/handles.hpp"

namespace isenthalp::library {

/// From a <package> document, or a <flowsheet> that holds one.
ish_package load_package(std::string_view document, const std::optional<std::string>& model);

/// Of built-in compounds.
ish_package create_package(const std::vector<std::string>& compounds, const std::string& model);

}  // namespace isenthalp::library
