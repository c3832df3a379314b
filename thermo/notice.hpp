// What a calculation tells the user besides its answer: failures and warnings.
#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <stdexcept>
#include <string>

namespace isenthalp::thermo {

/// A sentence for the user, put into words only when somebody reads it, so that raising one costs
/// no allocation. In `format`, {0} is `subject`, {1} is `value` and {2} is `limit`.
struct Notice {
    const char* format = "";
    const char* subject = "";  ///< a literal, or a string that the package owns
    double value = 0;
    double limit = 0;

    [[nodiscard]] std::string text() const;
};

/// Why a calculation gave no answer.
struct Failure {
    enum class Kind { bad_input, unsupported, unavailable, no_solution, not_converged };
    Kind kind;
    Notice notice;
};

/// Why an answer deserves less trust.
struct Warning {
    enum class Kind { range, accuracy, phase_excluded, freezing, hydrate };
    Kind kind = Kind::range;
    Notice notice;
};

/// The warnings of one calculation. A sentence is kept once for each subject.
class Warnings {
public:
    void add(Warning::Kind kind, const Notice& notice);
    void clear() { count_ = 0; }
    [[nodiscard]] std::span<const Warning> all() const { return {items_.data(), count_}; }

private:
    std::array<Warning, 16> items_;
    std::size_t count_ = 0;
};

/// A package cannot be built as described. Nothing else in thermo throws.
class PackageError : public std::runtime_error {
    using std::runtime_error::runtime_error;
};

}  // namespace isenthalp::thermo
