#include "plugin/host/program/terminal.hpp"

#include <fmt/core.h>

#include <cstdio>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace isenthalp::host {

void report(std::string_view kind, std::string_view message) {
    std::fputs(fmt::format("{}: {}\n", kind, message).c_str(), stderr);
}

#ifdef _WIN32
void prepare_standard_streams() {
    _setmode(0, _O_BINARY);
    _setmode(1, _O_BINARY);
    SetConsoleOutputCP(CP_UTF8);
}
bool errors_go_to_terminal() { return _isatty(2) != 0; }
bool output_goes_to_terminal() { return _isatty(1) != 0; }
#else
void prepare_standard_streams() {}
bool errors_go_to_terminal() { return isatty(STDERR_FILENO) != 0; }
bool output_goes_to_terminal() { return isatty(STDOUT_FILENO) != 0; }
#endif

}  // namespace isenthalp::host
