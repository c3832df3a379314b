#include "tests/library/harness.hpp"

#include <dlfcn.h>

namespace harness {

const ish::Api& api() {
    static const ish::Api functions = [] {
        void* library = dlopen(LIBRARY_FILE, RTLD_NOW | RTLD_LOCAL);
        if (library == nullptr) throw std::runtime_error(dlerror());
        return ish::Api::loaded([&](const char* name) { return dlsym(library, name); });
    }();
    return functions;
}

ish::Error error_of(const std::function<void()>& call) {
    try {
        call();
    } catch (const ish::Error& error) {
        return error;
    }
    throw std::logic_error("the call succeeded");
}

}  // namespace harness
