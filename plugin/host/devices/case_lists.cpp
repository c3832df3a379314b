#include "plugin/host/devices/case_lists.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/text/input_error.hpp"
#include "plugin/text/numbers.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

bool has_leading_zero(const std::string& piece) {
    return piece.size() > 1 && piece[0] == '0' && text::is_digit(piece[1]);
}

/// Whether all the commas lie in one number, as in 1,5bar and 1,000,000lb/h.
bool is_one_number(std::string_view value) {
    const std::size_t length = text::number_length(value);
    if (length == 0 || value.find_first_of(",;", length) != std::string_view::npos) return false;
    // No decimal is written as 2000,20000.
    const std::vector<std::string> parts = text::split(value.substr(0, length), ',');
    if (parts.size() == 2 && parts[1].size() > 3 && parts[1].ends_with("00") && !has_leading_zero(parts[1]))
        return false;
    try {
        text::parse_number(value.substr(0, length));
        return true;
    } catch (const text::InputError&) {
        // An ambiguous 1,000 is best explained by the reader of numbers.
        return text::is_ambiguous_number(value.substr(0, length));
    }
}

/// The commas in what reads as one number may have been meant to part several: 30,40bar or 40,120,150kg/h.
/// Three or more are a list if the other lists are as long. Two could still be a decimal, and are refused.
std::vector<std::string> reconsider_number(Session& session, const Assignment& assignment,
                                           std::size_t cases) {
    const std::string_view value = text::trim(assignment.value);
    const std::string_view number = value.substr(0, text::number_length(value));
    const std::vector<std::string> pieces = text::split(number, ',');
    if (pieces.size() < 2 || text::is_ambiguous_number(number) ||
        std::ranges::any_of(pieces, has_leading_zero))
        return {assignment.value};
    if (pieces.size() == cases && cases > 2) return text::split_values(value);

    const std::string advice =
        fmt::format("for {} cases, part the values with ';' or give each its unit", pieces.size());
    const std::string read = text::format_exact(text::parse_number(number));
    if (pieces.size() == cases) {
        throw text::InputError(fmt::format("{}: {} can be one number or a list; write {}, or {}",
                                           assignment.name, text::in_quotes(value), read, advice));
    }
    // One digit after the comma is how half the world writes a decimal.
    if (pieces.back().size() > 1) {
        session.warn(fmt::format("{}: {} is read as the one number {}; {}", assignment.name,
                                 text::in_quotes(number), read, advice));
    }
    return {assignment.value};
}

}  // namespace

std::vector<std::vector<Assignment>> split_cases(Session& session,
                                                 const std::vector<Assignment>& assignments) {
    std::vector<std::vector<std::string>> lists;
    const Assignment* longest = nullptr;
    std::size_t cases = 1;
    for (const Assignment& assignment : assignments) {
        const std::string_view value = text::trim(assignment.value);
        const std::vector<std::string>& list = lists.emplace_back(
            value.empty() || is_one_number(value)
                ? std::vector{assignment.value}
                : text::located(assignment.name, [&] { return text::split_values(value); }));
        if (list.size() == 1) continue;
        if (longest != nullptr && list.size() != cases) {
            throw text::InputError(fmt::format("{} has {} values, but {} has {}", longest->name, cases,
                                               assignment.name, list.size()));
        }
        longest = &assignment;
        cases = list.size();
    }
    if (cases > most_sheet_cases) {
        throw text::InputError(
            fmt::format("a list has at most {} values; 'table' takes more", most_sheet_cases));
    }

    std::vector<std::vector<Assignment>> all(cases);
    for (std::size_t i = 0; i < assignments.size(); ++i) {
        if (lists[i].size() == 1) lists[i] = reconsider_number(session, assignments[i], cases);
        for (std::size_t k = 0; k < cases; ++k)
            all[k].push_back({assignments[i].name, lists[i][lists[i].size() == 1 ? 0 : k]});
    }
    return all;
}

}  // namespace isenthalp::host
