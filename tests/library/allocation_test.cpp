// Replaces operator new for the whole process, the loaded library included, to count its calls.
#include <array>
#include <cstdlib>
#include <new>

#include "tests/library/harness.hpp"

namespace {

thread_local long allocations = 0;

void* allocate(size_t size, size_t alignment) noexcept {
    ++allocations;
    return std::aligned_alloc(alignment, (size / alignment + 1) * alignment);
}

void* or_throw(void* memory) { return memory != nullptr ? memory : throw std::bad_alloc(); }

}  // namespace

#pragma GCC visibility push(default)
void* operator new(size_t size) { return or_throw(allocate(size, alignof(std::max_align_t))); }
void* operator new(size_t size, std::align_val_t alignment) {
    return or_throw(allocate(size, static_cast<size_t>(alignment)));
}
void* operator new(size_t size, const std::nothrow_t&) noexcept {
    return allocate(size, alignof(std::max_align_t));
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, size_t) noexcept { std::free(memory); }
void operator delete(void* memory, std::align_val_t) noexcept { std::free(memory); }
void operator delete(void* memory, size_t, std::align_val_t) noexcept { std::free(memory); }
#pragma GCC visibility pop

TEST_CASE("a flash allocates nothing") {
    struct Feed {
        std::string model;
        std::vector<std::string> compounds;
        std::vector<double> z;
    };
    const Feed feed = GENERATE(values<Feed>({
        {"pr", {"methane", "n-hexane", "water", "ethane"}, {0.8, 0.15, 0.05, 0}},
        {"pr", {"propane"}, {1}},
        {"gerg2008", {"methane", "propane"}, {0.7, 0.3}},
        {"reference", {"carbon dioxide"}, {1}},
        {"bwr", {"methane", "propane"}, {0.7, 0.3}},
        {"lee-kesler", {"methane", "propane"}, {0.7, 0.3}},
    }));
    const ish::Context context(harness::api());
    const ish::Package package = ish::Package::create(context, feed.compounds, feed.model);
    const long at_start = allocations;
    ish::Material material(package);
    REQUIRE(allocations > at_start + 20);  // so the count does see inside the library

    const long before = allocations;
    const auto flash = [&](int32_t first, int32_t second) {
        material.flash(ish::flash_spec(first, material.get(first), second, material.get(second)), feed.z);
    };
    for (const double T : {240.0, 280.0, 450.0}) {
        material.flash(ish::flash_spec(ISH_TEMPERATURE, T, ISH_PRESSURE, 30e5), feed.z);
        for (const int32_t second : {ISH_ENTHALPY, ISH_ENTROPY, ISH_VOLUME}) {
            flash(ISH_PRESSURE, second);
            flash(ISH_TEMPERATURE, second);
        }
        flash(ISH_INTERNAL_ENERGY, ISH_VOLUME);
        material.flash(ish::flash_spec(ISH_PRESSURE, 2e5, ISH_ENTHALPY, material.get(ISH_ENTHALPY)), feed.z);
    }
    material.flash(ish::flash_spec(ISH_PRESSURE, 10e5, ISH_VAPOR_FRACTION, 0.9), feed.z);
    const long after = allocations;
    CHECK(after == before);
}
