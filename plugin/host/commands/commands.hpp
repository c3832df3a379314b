/// Each is defined in the file of its name, and listed in commands.cpp.
#pragma once

#include "plugin/host/command.hpp"

namespace isenthalp::host {

Command list_command();

}  // namespace isenthalp::host
