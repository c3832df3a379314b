#pragma once

#include <string>
#include <vector>

#include "plugin/host/program/command.hpp"

namespace isenthalp::host {

std::string program_help(const std::vector<Command>& commands);
std::string command_help(const Command& command);

}  // namespace isenthalp::host
