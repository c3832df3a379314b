#include <fmt/core.h>

#include <algorithm>
#include <boost/nowide/args.hpp>
#include <cstdio>

#include "plugin/host/program/arguments.hpp"
#include "plugin/host/program/files.hpp"
#include "plugin/host/program/help.hpp"
#include "plugin/host/program/plugin.hpp"
#include "plugin/host/program/session.hpp"
#include "plugin/host/program/terminal.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::host {
namespace {

ExitStatus print_version(std::span<const std::string> line) {
    const Arguments arguments({}, line);
    print(fmt::format("isenthalp {}\n", program_release()));
    const Plugin plugin(arguments.value(option::plugin));
    print(fmt::format("library {} ({})\n", ish::Context(plugin.api()).release(), plugin.file()));
    return exit_solved;
}

const Command& find_command(const std::vector<Command>& commands, std::string_view name) {
    std::vector<std::string> names;
    names.reserve(commands.size());
    for (const Command& command : commands) names.emplace_back(command.name);
    return commands[text::find_name("command", name, names)];
}

/// A slip on the command line must not replace an input. A table may replace itself, since it keeps
/// all its columns.
void refuse_writing_over_input(const Command& command, const Arguments& arguments) {
    std::vector<std::string> inputs = arguments.values(option::package);
    if (command.name != "table")
        inputs.insert(inputs.end(), arguments.words().begin(), arguments.words().end());
    for (const Option& output : {option::output, option::plot, option::report}) {
        const std::optional<std::string> written = arguments.value(output);
        for (const std::string& input : inputs) {
            if (written && is_same_file(*written, input)) {
                throw text::InputError(fmt::format("--{} would write over the input {}", output.name, input));
            }
        }
    }
}

/// The name of a file promises a format, and --output writes only CSV and --report only HTML. Programs
/// cannot open a binary format that holds text; they may manage with another format of text.
void check_output_names(const Arguments& arguments, Session& session) {
    for (const auto& [output, format] :
         {std::pair(option::output, "csv"), std::pair(option::report, "html")}) {
        const std::filesystem::path file = to_path(arguments.value(output).value_or(""));
        const std::string ending = text::to_lower(from_path(file.extension()));
        const auto is_one_of = [&, own = std::string_view(format)](std::string_view endings) {
            return std::ranges::count(text::split(endings, ' '), ending) > 0 && ending.substr(1) != own;
        };
        const std::string complaint =
            fmt::format("--{} writes {}, not {}; name the file {}", output.name,
                        output.name == option::output.name ? "CSV, which spreadsheets open"
                                                           : "HTML, which a browser prints",
                        ending, from_path(std::filesystem::path(file).replace_extension(format)));
        if (is_one_of(".xlsx .xlsm .xlsb .ods .numbers .docx .odt .pdf .png .parquet .zip .gz"))
            throw text::InputError(complaint);
        if (is_one_of(".xls .doc .json .xml .svg .html .csv")) session.warn(complaint);
    }
}

ExitStatus run_command_line(const Command& command, std::span<const std::string> line) {
    const Arguments arguments(command.options, line);
    if (arguments.has(option::help)) {
        print(command_help(command));
        return exit_solved;
    }
    refuse_writing_over_input(command, arguments);
    const Plugin plugin(arguments.value(option::plugin));
    Session session(plugin.api());
    session.adopt_units(arguments, {});
    check_output_names(arguments, session);
    const auto report_warnings = [&] {
        for (const std::string& warning : session.warnings()) report("warning", warning);
    };
    try {
        const ExitStatus status = command.run(session, arguments);
        report_warnings();
        return status;
    } catch (...) {
        report_warnings();
        throw;
    }
}

ExitStatus run_program(std::vector<std::string> line) {
    // --plugin may also stand before the command.
    if (!line.empty() && line.front().starts_with("--plugin")) {
        const std::ptrdiff_t words = line.front() == "--plugin" ? 2 : 1;
        if (std::ssize(line) > words)
            std::rotate(line.begin(), line.begin() + words, line.begin() + words + 1);
    }
    const std::vector<Command> commands = all_commands();
    if (line.empty()) {
        std::fputs(program_help(commands).c_str(), stderr);
        return exit_bad_input;
    }
    const std::string& first = line.front();
    const auto rest = std::span(line).subspan(1);
    if (first == "--version") return print_version(rest);
    if (first == "--help" || first == "-h" || first == "help") {
        print(rest.empty() ? program_help(commands) : command_help(find_command(commands, rest.front())));
        return exit_solved;
    }
    return run_command_line(find_command(commands, first), rest);
}

ExitStatus run_and_report(std::vector<std::string> line) {
    try {
        return run_program(std::move(line));
    } catch (const text::InputError& error) {
        report("error", error.what());
        return exit_bad_input;
    } catch (const ish::Error& error) {
        report("error", error.what());
        const ish_status status = error.status();
        const bool mistake =
            status == ISH_BAD_ARGUMENT || status == ISH_UNKNOWN_NAME || status == ISH_BAD_ORDER;
        return mistake ? exit_bad_input : exit_calculation_failed;
    } catch (const std::exception& error) {
        report("error", error.what());
        return exit_calculation_failed;
    }
}

}  // namespace
}  // namespace isenthalp::host

int main(int argc, char** argv) {
    const boost::nowide::args as_utf8(argc, argv);
    isenthalp::host::prepare_standard_streams();
    return isenthalp::host::run_and_report({argv + std::min(argc, 1), argv + argc});
}
