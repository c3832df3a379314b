#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <stdexcept>

#include "tests/bench/sections.hpp"

namespace {

using namespace isenthalp::bench;

constexpr const char* usage = R"(usage: isenthalp_bench [OPTION]... [SECTION]...
Times flashes through the C ABI and prints Markdown tables; every section unless some are named.

  --thermopack FILE, --coolprop FILE, --aga8 FILE
                 a peer's shared library; without it, its columns stay empty
  --states N     states for each fluid (1000)
  --passes N     passes over them, of which the quickest counts (5)

sections:
)";

struct Section {
    std::string_view name, description;
    void (*run)(const Options&);
};

constexpr Section sections[] = {
    {"cubic", "Peng-Robinson TP and PH flashes and batches, beside ThermoPack", race_cubic},
    {"reference", "reference equations, beside CoolProp", race_reference},
    {"gerg", "GERG-2008, beside NIST's AGA8 code and CoolProp", race_gerg},
    {"threads", "a batch on two threads", measure_threads},
    {"guess", "flashes from a starting guess", measure_guess},
    {"growth", "2 to 100 compounds", measure_growth},
    {"three-phase", "what the search for a third phase adds", measure_third_phase},
    {"floor", "evaluations of the equation in a flash, and their cost", measure_floor},
};

int positive_number(std::string_view text) {
    int number = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
    if (end != text.end() || number < 1)
        throw std::invalid_argument(fmt::format("'{}' is not a positive number", text));
    return number;
}

void run(const std::vector<std::string_view>& words) {
    Options options;
    std::vector<Section> chosen;
    for (auto word = words.begin(); word != words.end(); ++word) {
        const auto value = [&] {
            if (word + 1 == words.end()) throw std::invalid_argument(fmt::format("{} needs a value", *word));
            return *++word;
        };
        const auto* section =
            std::find_if(std::begin(sections), std::end(sections), [&](auto& s) { return s.name == *word; });
        if (section != std::end(sections)) {
            chosen.push_back(*section);
        } else if (*word == "--thermopack") {
            options.thermopack = value();
        } else if (*word == "--coolprop") {
            options.coolprop = value();
        } else if (*word == "--aga8") {
            options.aga8 = value();
        } else if (*word == "--states") {
            options.states = positive_number(value());
        } else if (*word == "--passes") {
            options.passes = positive_number(value());
        } else {
            throw std::invalid_argument(fmt::format("unknown argument '{}'; try --help", *word));
        }
    }
    if (chosen.empty()) chosen.assign(std::begin(sections), std::end(sections));
    for (const Section& section : chosen) section.run(options);
}

}  // namespace

int main(int argc, char** argv) {
    const std::vector<std::string_view> words(argv + 1, argv + argc);
    if (std::find(words.begin(), words.end(), "--help") != words.end()) {
        fmt::print("{}", usage);
        for (const Section& section : sections)
            fmt::print("  {:<14} {}\n", section.name, section.description);
        return 0;
    }
    try {
        run(words);
        return 0;
    } catch (const std::exception& error) {
        fmt::print(stderr, "isenthalp_bench: {}\n", error.what());
        return 1;
    }
}
