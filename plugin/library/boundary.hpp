// What every exported function shares: its context, the guard that stops exceptions, and the
// checks of arguments and buffers.
#pragma once

#include <isenthalp/isenthalp.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/library/wording.hpp"
#include "plugin/platform/masked_traps.hpp"
#include "thermo/notice.hpp"

struct ish_context {
    struct Warning {
        std::uint32_t kind;  ///< an ish_warning_kind
        std::string text;
    };

    void clear() {
        message.clear();
        warnings.clear();
        notices.clear();
    }
    /// `notices`, then `warnings`.
    [[nodiscard]] std::size_t warning_count() const { return notices.all().size() + warnings.size(); }
    [[nodiscard]] Warning warning(std::size_t index) const;

    std::string message;
    std::vector<Warning> warnings;
    /// The package's warnings are put into words only when they are read, so that a flash allocates
    /// nothing. Until then `notice_owner` keeps alive the names that they refer to.
    isenthalp::thermo::Warnings notices;
    std::shared_ptr<const void> notice_owner;
    isenthalp::library::ContextUnits units;  ///< of its messages; `clear` keeps them
};

namespace isenthalp::library {

/// Ends a call with a status and a message.
class CallError : public std::runtime_error {
public:
    CallError(ish_status code, const std::string& message) : std::runtime_error(message), status(code) {}

    ish_status status;
};

ish_status status_of(thermo::Failure::Kind kind);
std::uint32_t warning_kind_of(thermo::Warning::Kind kind);

/// A CallError that is put into words, in the context's units, when the call ends.
class FailureError : public CallError {
public:
    explicit FailureError(const thermo::Failure& failure)
        : CallError(status_of(failure.kind), failure.notice.text()),
          notice(failure.notice),
          subject(failure.notice.subject) {}

    thermo::Notice notice;
    std::string subject;  ///< a copy, since what owns the notice's may be gone by then
};

/// Throws a failure as a CallError.
inline void check(const std::optional<thermo::Failure>& failure) {
    if (failure) throw FailureError(*failure);
}

/// Inside a catch block: the status of the exception, whose message goes to `context`.
ish_status report_exception(ish_context& context) noexcept;

/// Runs the body of an exported function.
template <class Body>
ish_status guarded(ish_context* context, Body&& body) noexcept {
    if (context == nullptr) return ISH_BAD_ARGUMENT;
    context->clear();
    const platform::MaskedTraps masked;
    try {
        body();
        return ISH_OK;
    } catch (...) {
        return report_exception(*context);
    }
}

[[noreturn]] void refuse_null(const char* name);
[[noreturn]] void refuse_size(const char* name, std::size_t size, std::size_t least);
[[noreturn]] void refuse_index(const char* name, std::int32_t index, std::size_t count);

/// What a pointer argument points to, unless it is null.
template <class T>
T& required(T* pointer, const char* name) {
    if (pointer == nullptr) refuse_null(name);
    return *pointer;
}

/// A string argument, unless it is null.
inline std::string_view required_text(const char* text, const char* name) { return &required(text, name); }

/// A struct argument that starts with its size.
template <class T>
T& sized(T* pointer, const char* name) {
    if (required(pointer, name).size < sizeof(T)) refuse_size(name, pointer->size, sizeof(T));
    return *pointer;
}

/// An argument that must lie in [0, count).
inline std::size_t index_in(std::int32_t index, std::size_t count, const char* name) {
    if (index < 0 || static_cast<std::size_t>(index) >= count) refuse_index(name, index, count);
    return static_cast<std::size_t>(index);
}

/// The header's rule for buffers: reports `size`, and says whether `needed` elements may be written.
bool has_room(const void* buffer, std::size_t capacity, std::size_t needed, std::size_t size,
              std::size_t* reported);

void write_text(std::string_view text, char* buffer, std::size_t capacity, std::size_t* length);

template <class T>
void write_array(std::span<const T> values, T* buffer, std::size_t capacity, std::size_t* count) {
    if (has_room(buffer, capacity, values.size(), values.size(), count))
        std::copy(values.begin(), values.end(), buffer);
}

}  // namespace isenthalp::library
