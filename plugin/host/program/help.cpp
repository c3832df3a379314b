#include "plugin/host/program/help.hpp"

#include <fmt/core.h>

#include "plugin/host/output/text_table.hpp"

namespace isenthalp::host {

std::string program_help(const std::vector<Command>& commands) {
    TextTable list(TextTable::all_left);
    std::string examples;
    for (const Command& command : commands) {
        list.add({"", std::string(command.name), std::string(command.summary)});
        examples += fmt::format("  {}\n", command.examples.front());
    }
    return fmt::format(
        "Isenthalp: real-fluid properties, flashes and valves.\n\n"
        "Usage: isenthalp COMMAND [OPTION]...\n"
        "       isenthalp COMMAND --help\n"
        "       isenthalp --version\n\n"
        "Commands:\n{}\nExamples:\n{}\n"
        "Exit status: 0 solved, 1 a calculation failed, 2 bad input or usage.\n",
        list.str(), examples);
}

std::string command_help(const Command& command) {
    std::string help = fmt::format("isenthalp {}: {}\n\n", command.name, command.summary);
    const char* lead = "Usage:";
    for (const std::string_view form : command.usage) {
        help += fmt::format("{:6} isenthalp {} {}\n", lead, command.name, form);
        lead = "";
    }
    if (!command.details.empty()) help += fmt::format("\n{}\n", command.details);

    std::vector<Option> options = command.options;
    options.insert(options.end(), {option::plugin, option::help});
    TextTable list(TextTable::all_left);
    for (const Option& option : options) {
        list.add({"", fmt::format("--{} {}", option.name, option.value), std::string(option.help)});
    }
    help += fmt::format("\nOptions:\n{}\nExamples:\n", list.str());
    for (const std::string_view example : command.examples) help += fmt::format("  {}\n", example);
    return help;
}

}  // namespace isenthalp::host
