#include "plugin/host/program/files.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <random>
#include <system_error>

#include "plugin/text/encoding.hpp"
#include "plugin/text/input_error.hpp"

namespace isenthalp::host {
namespace {

namespace fs = std::filesystem;

std::string last_system_error() { return std::generic_category().message(errno); }

FileHandle borrow_file(std::FILE* standard) {
    return {standard, [](std::FILE*) { return 0; }};
}

FileHandle open_file(const fs::path& path, bool writing) {
#ifdef _WIN32
    std::FILE* file = _wfopen(path.c_str(), writing ? L"wb" : L"rb");
#else
    std::FILE* file = std::fopen(path.c_str(), writing ? "wb" : "rb");
#endif
    return {file, [](std::FILE* open) { return std::fclose(open); }};
}

}  // namespace

fs::path to_path(std::string_view name) {
    if (!text::is_utf8(name)) return name;
    return std::u8string(name.begin(), name.end());
}

std::string from_path(const fs::path& path) {
    const std::u8string name = path.u8string();
    return {name.begin(), name.end()};
}

bool is_same_file(std::string_view a, std::string_view b) {
    std::error_code absent;
    return fs::equivalent(to_path(a), to_path(b), absent);
}

InputFile::InputFile(const std::string& name)
    : name_(name == "-" ? "standard input" : name),
      file_(name == "-" ? borrow_file(stdin) : open_file(to_path(name), false)) {
    if (!file_) throw text::InputError(fmt::format("cannot read {}: {}", name_, last_system_error()));
    std::error_code no_size;
    const std::uintmax_t size = fs::file_size(to_path(name), no_size);
    if (name != "-" && !no_size) size_ = size;
}

std::string InputFile::read(std::size_t count) {
    std::string bytes(count, '\0');
    bytes.resize(std::fread(bytes.data(), 1, count, file_.get()));
    if (std::ferror(file_.get()) != 0) {
        throw text::InputError(fmt::format("cannot read {}: {}", name_, last_system_error()));
    }
    done_ += bytes.size();
    return bytes;
}

OutputFile::OutputFile(const std::string& name)
    : name_(name == "-" ? "standard output" : name), file_(borrow_file(stdout)) {
    if (name == "-") return;
    std::error_code ignored;
    target_ = to_path(name);
    // A device or a pipe is written to, never replaced.
    if (!fs::exists(target_, ignored) || fs::is_regular_file(target_, ignored)) {
        if (const fs::path linked = fs::canonical(target_, ignored); !linked.empty()) target_ = linked;
        draft_ = target_;
        draft_ += fmt::format(".{:08x}.part", std::random_device{}());
    }
    file_ = open_file(draft_.empty() ? target_ : draft_, true);
    if (!file_) fail(last_system_error());
}

OutputFile::~OutputFile() {
    file_.reset();
    std::error_code ignored;
    if (!draft_.empty()) fs::remove(draft_, ignored);
}

void OutputFile::write(std::string_view bytes) {
    if (bytes.empty()) return;
    if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size()) fail(last_system_error());
}

void OutputFile::commit() {
    if (std::fflush(file_.get()) != 0 || file_.get_deleter()(file_.release()) != 0) fail(last_system_error());
    if (draft_.empty()) return;
    std::error_code error;
    if (const fs::file_status old = fs::status(target_, error); !error)
        fs::permissions(draft_, old.permissions(), error);
    fs::rename(draft_, target_, error);
    if (error) fail(error.message());
}

void OutputFile::fail(const std::string& cause) const {
    throw text::InputError(fmt::format("cannot write {}: {}", name_, cause));
}

std::string read_file(const std::string& name, std::size_t limit) {
    constexpr std::size_t block = 1 << 16;
    InputFile file(name);
    std::string bytes;
    for (std::size_t wanted = 0; bytes.size() == wanted; wanted += block) {
        bytes += file.read(block);
        if (bytes.size() > limit) {
            throw text::InputError(
                fmt::format("{} is larger than the limit of {} MiB", file.name(), limit >> 20));
        }
    }
    return bytes;
}

void write_file(const std::string& name, std::string_view bytes) {
    OutputFile file(name);
    file.write(bytes);
    file.commit();
}

}  // namespace isenthalp::host
