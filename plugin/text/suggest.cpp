#include "plugin/text/suggest.hpp"

#include <algorithm>
#include <numeric>

#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::text {

std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> before(b.size() + 1), last(b.size() + 1), row(b.size() + 1);
    std::iota(last.begin(), last.end(), std::size_t{0});
    for (std::size_t i = 1; i <= a.size(); ++i) {
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            const bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            if (swapped) row[j] = std::min(row[j], before[j - 2] + 1);
        }
        before.swap(last);
        last.swap(row);
    }
    return last.back();
}

std::string nearest_name(std::string_view name, const std::vector<std::string>& known) {
    constexpr std::size_t longest_name = 100;
    if (name.size() > longest_name) return {};
    const std::string typed = to_lower(name);
    // One slip in two letters gives another name, as Kv gives v.
    const std::size_t most_slips = typed.size() < 3 ? 0 : (typed.size() + 1) / 3;
    std::size_t fewest = most_slips + 2;
    std::string nearest;
    for (const std::string& candidate : known) {
        if (candidate.size() > longest_name) continue;
        const std::string lower = to_lower(candidate);
        std::size_t slips = edit_distance(typed, lower);
        if (slips > most_slips) {
            // A part of a longer name ranks just behind every near miss.
            if (typed.size() < 4 || lower.find(typed) == std::string::npos) continue;
            slips = most_slips + 1;
        }
        if (slips < fewest) {
            fewest = slips;
            nearest = candidate;
        }
    }
    return nearest;
}

std::string unknown_name_message(std::string_view kind, std::string_view name,
                                 const std::vector<std::string>& known) {
    constexpr std::size_t longest_list = 20;
    std::string message = "unknown " + std::string(kind) + " " + in_quotes(name);
    if (const std::string nearest = nearest_name(name, known); !nearest.empty()) {
        message += "; did you mean " + in_quotes(nearest) + "?";
    } else if (!known.empty() && known.size() <= longest_list) {
        message += "; expected " + std::string(known.size() > 1 ? "one of " : "") + join(known, ", ");
    }
    return message;
}

std::size_t find_name(std::string_view kind, std::string_view name, const std::vector<std::string>& known) {
    const std::string wanted = collapse_spaces(name);
    auto found = std::find(known.begin(), known.end(), wanted);
    if (found == known.end()) {
        found = std::find_if(known.begin(), known.end(),
                             [&](const std::string& other) { return equal_ignoring_case(other, wanted); });
    }
    if (found == known.end()) throw UnknownName(unknown_name_message(kind, wanted, known));
    return static_cast<std::size_t>(found - known.begin());
}

std::size_t find_option(std::string_view name, const std::vector<std::string>& known) {
    std::string joined = to_lower(collapse_spaces(name));
    std::erase_if(joined, [](char c) { return c == ' ' || c == '-' || c == '_' || c == '.'; });
    joined = replace_all(joined, "%", "percent");
    if (joined.ends_with("percent")) joined += "age";
    if (joined == "eqpercentage" || joined == "=percentage") joined = "equalpercentage";
    for (std::size_t i = 0; i < known.size(); ++i) {
        if (equal_ignoring_case(known[i], joined)) return i;
    }
    // One word of a choice will do, if no other has it: "bellows" is balancedBellows.
    const auto has_word = [&](const std::string& choice) {
        return std::ranges::count(split(plain_words(choice), ' '), to_lower(trim(name))) > 0;
    };
    if (std::ranges::count_if(known, has_word) == 1)
        return static_cast<std::size_t>(std::ranges::find_if(known, has_word) - known.begin());
    return find_name("option", name, known);
}

}  // namespace isenthalp::text
