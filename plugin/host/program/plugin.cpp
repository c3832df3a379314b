#include "plugin/host/program/plugin.hpp"

#include <fmt/core.h>

#include <boost/dll/runtime_symbol_info.hpp>
#include <boost/dll/shared_library.hpp>

#include "plugin/host/program/files.hpp"
#include "plugin/text/input_error.hpp"

namespace isenthalp::host {
namespace {

#if defined(_WIN32)
constexpr const char* library_names[] = {"isenthalp.dll", "libisenthalp.dll"};
#elif defined(__APPLE__)
constexpr const char* library_names[] = {"libisenthalp.dylib"};
#else
constexpr const char* library_names[] = {"libisenthalp.so.1", "libisenthalp.so"};
#endif

std::filesystem::path default_library() {
    const auto home = std::filesystem::weakly_canonical(boost::dll::program_location()).parent_path();
    for (const char* folder : {".", "../lib", ISENTHALP_INSTALLED_LIBRARY_DIR}) {
        for (const char* name : library_names) {
            const std::filesystem::path candidate = home / folder / name;
            if (std::filesystem::exists(candidate)) return candidate.lexically_normal();
        }
    }
    throw text::InputError(fmt::format("{} is neither in {} nor in ../lib; name it with --plugin",
                                       library_names[0], from_path(home)));
}

}  // namespace

Plugin::Plugin(const std::optional<std::string>& file) {
    const std::filesystem::path path = file ? std::filesystem::absolute(to_path(*file)) : default_library();
    file_ = from_path(path);
    try {
        const auto library = std::make_shared<boost::dll::shared_library>(path);
        library_ = library;
        api_ = ish::Api::loaded(
            [&](const char* name) { return library->has(name) ? &library->get<void()>(name) : nullptr; });
    } catch (const std::runtime_error& error) {
        const char* cause = std::filesystem::exists(path) ? error.what() : "there is no such file";
        throw text::InputError(fmt::format("cannot load the plugin {}: {}", file_, cause));
    }
}

const char* program_release() { return ISENTHALP_RELEASE; }

}  // namespace isenthalp::host
