/// Warnings in the order in which an engineer needs them, each once.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace isenthalp::host {

/// Hazards to the process come first, then doubts about the input and the result, and last the notes
/// on the model. One that holds for several subjects names them all in one line. A note on the model
/// does so even if its numbers differ, and gives those of its first subject.
class WarningList {
public:
    /// `kind` is an ish_warning_kind. `subject`, such as a stream's name, may be empty.
    void add(std::uint32_t kind, const std::string& subject, const std::string& text);
    void add(const WarningList& others);

    /// Each is "subjects: text".
    std::vector<std::string> lines() const;

private:
    struct Mention {
        std::string subject, text;
    };
    struct Item {
        std::uint32_t kind;
        std::vector<Mention> mentions;
    };

    std::vector<Item> items_;
    std::map<std::string, std::size_t> position_;
};

/// A warning without its values, which is the same for any state that draws it.
std::string without_values(const std::string& warning);

}  // namespace isenthalp::host
