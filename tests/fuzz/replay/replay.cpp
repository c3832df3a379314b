#include <catch2/catch.hpp>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "tests/fuzz/targets/targets.hpp"

TEST_CASE("the fuzzers' seeds and findings break no promise") {
    using namespace isenthalp;
    const std::pair<const char*, void (*)(std::string_view)> targets[] = {{"quantity", fuzz::quantity},
                                                                          {"composition", fuzz::composition},
                                                                          {"csv", fuzz::csv},
                                                                          {"document", fuzz::document},
                                                                          {"calls", fuzz::calls}};
    for (const auto& [name, target] : targets) {
        const std::filesystem::path folder = std::filesystem::path(SOURCE_DIR) / "tests/fuzz/inputs" / name;
        REQUIRE_FALSE(std::filesystem::is_empty(folder));
        for (const auto& file : std::filesystem::directory_iterator(folder)) {
            std::ostringstream bytes;
            bytes << std::ifstream(file.path(), std::ios::binary).rdbuf();
            INFO(file.path());
            CHECK_NOTHROW(target(bytes.str()));
        }
    }
}
