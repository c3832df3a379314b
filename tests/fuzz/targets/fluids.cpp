// A fluid's words, from the text or the file to a saved package and mole fractions.
#include <algorithm>
#include <cmath>
#include <isenthalp/isenthalp.hpp>
#include <numeric>

#include "tests/fuzz/targets/targets.hpp"

namespace isenthalp::fuzz {
namespace {

/// False if the library refuses, which it must do with a cause.
template <class Call>
bool accepted(Call call) {
    try {
        call();
        return true;
    } catch (const ish::Error& error) {
        require(*error.what() != '\0' && error.status() != ISH_INTERNAL_ERROR, "a refusal has a cause");
        return false;
    }
}

void check_fluid(const ish::Context& context, const ish::Composition& composition, std::uint32_t flags) {
    std::optional<ish::Package> package;
    std::vector<double> x;
    // The ideal gas costs the least to set up, and the parser is the same under any model.
    if (!accepted([&] {
            x = package.emplace(ish::Package::build(context, {composition}, "ideal")).fractions(composition);
        }))
        return;
    require(std::ranges::all_of(x, [](double fraction) { return fraction >= 0; }), "no fraction is negative");
    require(std::abs(std::accumulate(x.begin(), x.end(), 0.0) - 1) < 1e-8, "fractions sum to 1");

    const ish::Package saved = ish::Package::load(context, package->save());
    require(saved.save() == package->save(), "a saved package loads as it was");
    require(saved.fractions(composition) == x, "a saved package gives the same fractions");
    const std::vector<double> again =
        saved.fractions(ish::Composition::read(context, composition.text(ISH_TEXT_DESCRIPTION), flags));
    require(std::ranges::equal(x, again, [](double a, double b) { return std::abs(a - b) < 1e-9; }),
            "a composition reads back as it is written");
    for (std::int32_t i = 0; i < saved.compound_count(); ++i) {
        const auto [first, count] = saved.find_group(saved.compound_text(i, ISH_TEXT_GROUP));
        require(first <= i && i < first + count, "a compound is found under the name that it is reported by");
    }
}

}  // namespace

void composition(std::string_view bytes) {
    const ish::Context context(ish::Api::linked());
    const std::string text(bytes);
    const std::uint32_t flags = bytes.size() % 2 == 0 ? 0 : ISH_COMPOSITION_NORMALIZE;
    std::vector<ish::Composition> readings;
    accepted([&] { readings.push_back(ish::Composition::read(context, text, flags)); });
    accepted([&] { readings.push_back(ish::Composition::load(context, bytes, flags)); });
    for (const ish::Composition& reading : readings) check_fluid(context, reading, flags);
    context.value<std::int32_t>(&ish::Api::heading_classify, nullptr, text.c_str());
}

}  // namespace isenthalp::fuzz
