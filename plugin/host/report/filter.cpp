#include "plugin/host/report/filter.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <cstdio>
#include <optional>
#include <stdexcept>

#include "plugin/host/program/files.hpp"
#include "plugin/text/strings.hpp"

#ifdef _WIN32
#include <io.h>
#include <windows.h>

#include <cstdlib>
#include <random>
#else
#include <spawn.h>
#include <sys/wait.h>

extern char** environ;
#endif

namespace isenthalp::host {
namespace {

#ifdef _WIN32

/// The C library's tmpfile() wants to write in the root of the drive.
std::FILE* open_scratch() {
    const auto path =
        std::filesystem::temp_directory_path() / fmt::format("ish{:08x}.tmp", std::random_device{}());
    return _wfopen(path.c_str(), L"w+bTD");
}

/// The exit status, or nothing if the program cannot be started.
std::optional<int> spawn_and_wait(const Filter& filter, std::FILE* in, std::FILE* out, std::FILE* errors) {
    wchar_t found[MAX_PATH];
    const wchar_t* folders = _wgetenv(L"PATH");
    if (folders == nullptr) return std::nullopt;
    const DWORD length =
        SearchPathW(folders, to_path(filter.program).c_str(), L".exe", MAX_PATH, found, nullptr);
    if (length == 0 || length >= MAX_PATH) return std::nullopt;

    const auto handle = [](std::FILE* file) {
        return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(file)));
    };
    STARTUPINFOW startup{};
    startup.cb = sizeof startup;
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdInput = handle(in);
    startup.hStdOutput = handle(out);
    startup.hStdError = handle(errors);
    std::wstring line = to_path(fmt::format("{} {}", filter.program, filter.option)).wstring();
    PROCESS_INFORMATION child{};
    if (!CreateProcessW(found, line.data(), nullptr, nullptr, TRUE, CREATE_NO_WINDOW, nullptr, nullptr,
                        &startup, &child)) {
        return std::nullopt;
    }
    DWORD status = 1;
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    CloseHandle(child.hThread);
    CloseHandle(child.hProcess);
    return static_cast<int>(status);
}

#else

std::FILE* open_scratch() { return std::tmpfile(); }

/// The exit status, or nothing if the program cannot be started.
std::optional<int> spawn_and_wait(const Filter& filter, std::FILE* in, std::FILE* out, std::FILE* errors) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int standard = 0; std::FILE * file : {in, out, errors}) {
        posix_spawn_file_actions_adddup2(&actions, fileno(file), standard++);
    }
    std::string program = filter.program, option = filter.option;
    char* const words[] = {program.data(), option.data(), nullptr};
    pid_t child = 0;
    const int failure = posix_spawnp(&child, program.c_str(), &actions, nullptr, words, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (failure != 0) return std::nullopt;
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

#endif

/// Files rather than pipes, which would have to be served all at once.
FileHandle scratch_file(std::string_view content = "") {
    FileHandle file(open_scratch(), [](std::FILE* open) { return std::fclose(open); });
    if (!file || std::fwrite(content.data(), 1, content.size(), file.get()) != content.size() ||
        std::fflush(file.get()) != 0) {
        throw std::runtime_error("cannot write a temporary file");
    }
    std::rewind(file.get());
    return file;
}

std::string scratch_content(const FileHandle& file) {
    std::rewind(file.get());
    std::string content;
    char block[4096];
    while (const std::size_t count = std::fread(block, 1, sizeof block, file.get()))
        content.append(block, count);
    return content;
}

}  // namespace

std::string run_filter(const Filter& filter, std::string_view input) {
    const FileHandle in = scratch_file(input), out = scratch_file(), errors = scratch_file();
    const std::optional<int> status = spawn_and_wait(filter, in.get(), out.get(), errors.get());
    if (!status) {
        throw std::runtime_error(
            fmt::format("pictures need the program {} on the PATH; install it (on Debian: apt install {})",
                        filter.program, filter.package));
    }
    if (*status != 0) {
        throw std::runtime_error(
            fmt::format("{} failed: {}", filter.program, text::collapse_spaces(scratch_content(errors))));
    }
    return scratch_content(out);
}

}  // namespace isenthalp::host
