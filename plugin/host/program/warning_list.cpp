#include "plugin/host/program/warning_list.hpp"

#include <fmt/core.h>
#include <isenthalp/isenthalp.h>

#include <algorithm>

#include "plugin/text/numbers.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

enum class Urgency { hazard, doubt, model };

Urgency urgency_of(std::uint32_t kind) {
    if ((kind & (ISH_WARN_FREEZING | ISH_WARN_HYDRATE | ISH_WARN_OPERATION)) != 0) return Urgency::hazard;
    return (kind & (ISH_WARN_RANGE | ISH_WARN_ACCURACY)) != 0 ? Urgency::model : Urgency::doubt;
}

/// Every place of a hazard is named, but a note on the model may hold for a whole plant.
std::string subject_list(std::vector<std::string> subjects, Urgency urgency) {
    constexpr std::size_t most_named = 4;
    if (urgency != Urgency::model || subjects.size() <= most_named) return text::join(subjects, ", ");
    const std::size_t others = subjects.size() - (most_named - 1);
    subjects.resize(most_named - 1);
    return fmt::format("{} and {} more", text::join(subjects, ", "), others);
}

}  // namespace

std::string without_values(const std::string& warning) {
    std::string shape;
    for (std::string_view rest = warning; !rest.empty();) {
        // The digits in a name, such as R134a or GERG-2008, are no value.
        const std::size_t length = shape.empty() || shape.back() == ' ' ? text::number_length(rest) : 0;
        shape += length > 0 ? '#' : rest.front();
        rest.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return shape;
}

void WarningList::add(std::uint32_t kind, const std::string& subject, const std::string& text) {
    const std::string key = urgency_of(kind) == Urgency::model ? without_values(text) : text;
    const auto [entry, is_new] = position_.emplace(key, items_.size());
    if (is_new) items_.push_back({kind, {}});
    std::vector<Mention>& mentions = items_[entry->second].mentions;
    const auto same = [&](const Mention& mention) { return mention.subject == subject; };
    if (std::none_of(mentions.begin(), mentions.end(), same)) mentions.push_back({subject, text});
}

void WarningList::add(const WarningList& others) {
    for (const Item& item : others.items_) {
        for (const Mention& mention : item.mentions) add(item.kind, mention.subject, mention.text);
    }
}

std::vector<std::string> WarningList::lines() const {
    std::vector<std::string> all;
    for (const Urgency urgency : {Urgency::hazard, Urgency::doubt, Urgency::model}) {
        for (const Item& item : items_) {
            if (urgency_of(item.kind) != urgency) continue;
            std::string line = item.mentions.front().text;
            std::vector<std::string> same, alike;
            for (const Mention& mention : item.mentions) {
                if (!mention.subject.empty())
                    (mention.text == line ? same : alike).push_back(mention.subject);
            }
            if (!same.empty()) line = fmt::format("{}: {}", subject_list(same, urgency), line);
            if (!alike.empty()) line += fmt::format(" (likewise {})", subject_list(alike, urgency));
            all.push_back(std::move(line));
        }
    }
    return all;
}

}  // namespace isenthalp::host
