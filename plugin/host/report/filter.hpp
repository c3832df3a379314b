/// Running an outside program, without a shell.
#pragma once

#include <string>
#include <string_view>

namespace isenthalp::host {

struct Filter {
    std::string program;  ///< looked for on PATH
    std::string option;
    std::string package;  ///< Debian's, named if the program is missing
};

/// What the program writes when it reads `input`. Throws std::runtime_error, which says what to
/// install, if it is missing, and if it fails.
std::string run_filter(const Filter& filter, std::string_view input);

}  // namespace isenthalp::host
