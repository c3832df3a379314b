/// Runs the built program, as a user would. The test program defines ISENTHALP_PROGRAM as its path.
#pragma once

#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace isenthalp::test {

inline std::string contents(const std::filesystem::path& file) {
    std::ostringstream bytes;
    bytes << std::ifstream(file, std::ios::binary).rdbuf();
    return bytes.str();
}

/// A folder that is removed with its files.
class Scratch {
public:
    Scratch() : folder_(std::filesystem::temp_directory_path() / "isenthalp-test-XXXXXX") {
        if (mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make a scratch folder");
    }
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch() { std::filesystem::remove_all(folder_); }

    std::string path(const std::string& name = "") const { return std::filesystem::path(folder_) / name; }
    std::string write(const std::string& name, const std::string& bytes) const {
        std::ofstream(path(name), std::ios::binary) << bytes;
        return path(name);
    }

private:
    std::string folder_;
};

/// A row of CSV, by its headings.
struct Row : std::map<std::string, std::string> {
    double number(const std::string& heading) const { return std::stod(at(heading)); }
};

struct Outcome {
    int status;
    std::string out, err;

    /// `out` as CSV, read by other code than the program's.
    std::vector<Row> rows() const {
        std::vector<std::vector<std::string>> lines{{""}};
        bool quoted = false;
        for (std::size_t i = 0; i < out.size(); ++i) {
            if (out[i] == '"' && !(quoted && out[i + 1] == '"')) {
                quoted = !quoted;
            } else if (out[i] == ',' && !quoted) {
                lines.back().emplace_back();
            } else if (out[i] == '\n' && !quoted) {
                lines.push_back({""});
            } else {
                lines.back().back() += out[out[i] == '"' ? ++i : i];
            }
        }
        std::vector<Row> all;
        for (std::size_t i = 1; i + 1 < lines.size(); ++i) {
            if (lines[i].size() != lines[0].size())
                throw std::runtime_error("a row is not as wide as the header");
            Row& row = all.emplace_back();
            for (std::size_t j = 0; j < lines[0].size(); ++j) row[lines[0][j]] = lines[i][j];
        }
        return all;
    }
};

/// `arguments` go through the shell, in the repository's root.
inline Outcome run(const std::string& arguments, const std::string& input = "") {
    const Scratch scratch;
    std::ostringstream command;
    command << "cd '" SOURCE_DIR "' && '" ISENTHALP_PROGRAM "' " << arguments << " <'"
            << scratch.write("in", input) << "' >'" << scratch.path("out") << "' 2>'" << scratch.path("err")
            << "'";
    const int status = std::system(command.str().c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, contents(scratch.path("out")),
            contents(scratch.path("err"))};
}

}  // namespace isenthalp::test
