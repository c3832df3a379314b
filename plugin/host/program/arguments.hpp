#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/host/program/command.hpp"

namespace isenthalp::host {

/// The command line after the command's name.
class Arguments {
public:
    /// Throws text::InputError for an option that is unknown, repeated or lacks its value.
    Arguments(std::vector<Option> options, std::span<const std::string> line);

    bool has(const Option& option) const { return values_.contains(option.name); }
    std::optional<std::string> value(const Option& option) const;
    /// Of a repeatable option, in order.
    std::vector<std::string> values(const Option& option) const;
    std::optional<int> whole_number(const Option& option, int lowest, int highest) const;

    /// What is not an option, in order.
    const std::vector<std::string>& words() const { return words_; }
    /// The one word of a command that takes one, such as "a flowsheet file".
    const std::string& only_word(std::string_view what) const;

private:
    std::multimap<std::string, std::string, std::less<>> values_;
    std::vector<std::string> words_;
};

}  // namespace isenthalp::host
