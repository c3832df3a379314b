/// The report of a flowsheet.
#pragma once

#include <string>
#include <vector>

#include "plugin/host/flowsheet/flowsheet.hpp"

namespace isenthalp::host {

struct PageHeading {
    std::string file;  ///< its name, without the folder
    std::string title;
    std::string description;
    std::vector<std::string> settings;  ///< what the command line changed
    std::vector<std::string> warnings;
};

/// A solved flowsheet as one HTML page that loads nothing.
std::string report_page(const PageHeading& heading, const Flowsheet& sheet);

}  // namespace isenthalp::host
