#include "plugin/library/boundary.hpp"

#include <fmt/core.h>

#include "plugin/text/input_error.hpp"

namespace isenthalp::library {

ish_status status_of(thermo::Failure::Kind kind) {
    switch (kind) {
        case thermo::Failure::Kind::bad_input: return ISH_BAD_ARGUMENT;
        case thermo::Failure::Kind::unsupported: return ISH_UNSUPPORTED;
        case thermo::Failure::Kind::unavailable: return ISH_UNAVAILABLE;
        case thermo::Failure::Kind::no_solution: return ISH_NO_SOLUTION;
        case thermo::Failure::Kind::not_converged: return ISH_NOT_CONVERGED;
    }
    return ISH_INTERNAL_ERROR;
}

std::uint32_t warning_kind_of(thermo::Warning::Kind kind) {
    switch (kind) {
        case thermo::Warning::Kind::range: return ISH_WARN_RANGE;
        case thermo::Warning::Kind::accuracy: return ISH_WARN_ACCURACY;
        case thermo::Warning::Kind::phase_excluded: return ISH_WARN_PHASE_EXCLUDED;
        case thermo::Warning::Kind::freezing: return ISH_WARN_FREEZING;
        case thermo::Warning::Kind::hydrate: return ISH_WARN_HYDRATE;
    }
    return ISH_WARN_OTHER;
}

ish_status report_exception(ish_context& context) noexcept {
    const auto report = [&](ish_status status, const char* message) noexcept -> ish_status {
        try {
            context.notices.clear();
            context.message = message;
            return status;
        } catch (const std::bad_alloc&) {
            return ISH_OUT_OF_MEMORY;
        }
    };
    try {
        throw;
    } catch (const FailureError& error) {
        try {
            thermo::Notice notice = error.notice;
            notice.subject = error.subject.c_str();
            return report(error.status, notice_text(notice, context.units).c_str());
        } catch (const std::exception&) {
            return report(error.status, error.what());
        }
    } catch (const CallError& error) {
        return report(error.status, error.what());
    } catch (const text::UnknownName& error) {
        return report(ISH_UNKNOWN_NAME, error.what());
    } catch (const text::InputError& error) {
        return report(ISH_BAD_ARGUMENT, error.what());
    } catch (const thermo::PackageError& error) {
        return report(ISH_UNSUPPORTED, error.what());
    } catch (const std::bad_alloc&) {
        return report(ISH_OUT_OF_MEMORY, "out of memory");
    } catch (const std::exception& error) {
        return report(ISH_INTERNAL_ERROR, error.what());
    } catch (...) {
        return report(ISH_INTERNAL_ERROR, "a callback threw an exception");
    }
}

void refuse_null(const char* name) { throw CallError(ISH_BAD_ARGUMENT, fmt::format("`{}` is null", name)); }

void refuse_size(const char* name, std::size_t size, std::size_t least) {
    throw CallError(ISH_BAD_ARGUMENT,
                    fmt::format("the size of `{}` is {}; set it to its sizeof, {}", name, size, least));
}

void refuse_index(const char* name, std::int32_t index, std::size_t count) {
    throw CallError(ISH_BAD_ARGUMENT,
                    fmt::format("`{}` is {}; it must be at least 0 and below {}", name, index, count));
}

bool has_room(const void* buffer, std::size_t capacity, std::size_t needed, std::size_t size,
              std::size_t* reported) {
    if (buffer == nullptr && capacity > 0)
        throw CallError(ISH_BAD_ARGUMENT, "the buffer is null, but its capacity is not 0");
    if (reported != nullptr) *reported = size;
    if (buffer != nullptr && capacity < needed) {
        throw CallError(ISH_SHORT_BUFFER,
                        fmt::format("the buffer holds {}, and {} are needed", capacity, needed));
    }
    return buffer != nullptr;
}

void write_text(std::string_view text, char* buffer, std::size_t capacity, std::size_t* length) {
    if (has_room(buffer, capacity, text.size() + 1, text.size(), length))
        *std::copy(text.begin(), text.end(), buffer) = '\0';
}

}  // namespace isenthalp::library
