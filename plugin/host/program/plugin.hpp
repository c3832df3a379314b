#pragma once

#include <isenthalp/isenthalp.hpp>
#include <memory>
#include <optional>
#include <string>

namespace isenthalp::host {

/// The library, opened at run time. It must outlive everything made through `api()`.
class Plugin {
public:
    /// Without a `file`, looks beside the program, in the build tree and in the installed tree.
    explicit Plugin(const std::optional<std::string>& file);

    const ish::Api& api() const { return api_; }
    const std::string& file() const { return file_; }

private:
    std::string file_;
    std::shared_ptr<void> library_;
    ish::Api api_;
};

/// The release of the program itself, such as "1.0.0".
const char* program_release();

}  // namespace isenthalp::host
