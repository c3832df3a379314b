/// Reading and writing files. Names are UTF-8, and "-" is standard input or output.
/// Every failure is a text::InputError that names the file.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

namespace isenthalp::host {

std::filesystem::path to_path(std::string_view name);
std::string from_path(const std::filesystem::path& path);

/// Whether two names lead to one file that exists.
bool is_same_file(std::string_view a, std::string_view b);

using FileHandle = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

class InputFile {
public:
    explicit InputFile(const std::string& name);

    /// The next bytes: fewer than `count` only at the end.
    std::string read(std::size_t count);
    /// Windows cannot replace a file that is open.
    void close() { file_.reset(); }
    /// As it appears in messages.
    const std::string& name() const { return name_; }
    /// The share that has been read, or a negative number for a pipe.
    double progress() const {
        return size_ == 0 ? -1 : static_cast<double>(done_) / static_cast<double>(size_);
    }

private:
    std::string name_;
    FileHandle file_;
    std::uintmax_t size_ = 0, done_ = 0;
};

/// Writes beside the file and renames on `commit`, so that a run that fails or is killed leaves
/// the earlier file as it was.
class OutputFile {
public:
    explicit OutputFile(const std::string& name);
    ~OutputFile();

    void write(std::string_view bytes);
    void commit();

private:
    [[noreturn]] void fail(const std::string& cause) const;

    std::string name_;
    std::filesystem::path target_, draft_;
    FileHandle file_;
};

/// All the bytes of a file that has at most `limit`.
std::string read_file(const std::string& name, std::size_t limit);
void write_file(const std::string& name, std::string_view bytes);
/// To standard output.
inline void print(std::string_view output) { write_file("-", output); }

}  // namespace isenthalp::host
