#include "plugin/com/core/error.hpp"

#include <charconv>
#include <isenthalp/isenthalp.hpp>

#include "plugin/com/core/object.hpp"
#include "plugin/com/core/variant.hpp"
#include "plugin/text/input_error.hpp"

namespace isenthalp::com {
namespace {

HRESULT result_of(ish_status status) {
    switch (status) {
        case ISH_BAD_ARGUMENT:
        case ISH_UNKNOWN_NAME: return code::invalid_argument;
        case ISH_BAD_ORDER: return code::bad_order;
        case ISH_UNSUPPORTED: return code::limited_impl;
        case ISH_UNAVAILABLE: return code::not_available;
        case ISH_NO_SOLUTION:
        case ISH_NOT_CONVERGED: return code::solving_error;
        case ISH_OUT_OF_MEMORY: return code::no_memory;
        default: return code::unknown;
    }
}

std::string host_explanation(HRESULT result, IUnknown* object) {
    Bstr description;
    if (const auto error = query<ECapeUser>(object); error && HRESULT_FACILITY(result) == FACILITY_ITF) {
        error->get_description(description.put());
    }
    if (std::string text = narrow(description); !text.empty()) return text;
    char digits[8];
    const auto written = std::to_chars(digits, std::end(digits), static_cast<std::uint32_t>(result), 16);
    return "error 0x" + std::string(digits, written.ptr);
}

}  // namespace

Error current_error() {
    try {
        throw;
    } catch (const Error& error) {
        return error;
    } catch (const ish::Error& error) {
        return {result_of(error.status()), error.what()};
    } catch (const text::InputError& error) {
        return {code::invalid_argument, error.what()};
    } catch (const std::bad_alloc&) {
        return {code::no_memory, "out of memory"};
    } catch (const std::exception& error) {
        return {code::unknown, error.what()};
    } catch (...) {
        return {code::unknown, "a call to the host threw an exception"};
    }
}

const char* error_name(HRESULT result) {
    switch (result) {
        case code::invalid_argument: return "ECapeInvalidArgument";
        case code::out_of_bounds: return "ECapeOutOfBounds";
        case code::no_impl: return "ECapeNoImpl";
        case code::limited_impl: return "ECapeLimitedImpl";
        case code::computation: return "ECapeComputation";
        case code::no_memory: return "ECapeNoMemory";
        case code::failed_initialisation: return "ECapeFailedInitialisation";
        case code::solving_error: return "ECapeSolvingError";
        case code::bad_order: return "ECapeBadInvOrder";
        case code::invalid_operation: return "ECapeInvalidOperation";
        case code::not_available: return "ECapeThrmPropertyNotAvailable";
        default: return "ECapeUnknown";
    }
}

void check_host(HRESULT result, IUnknown* object, std::string_view method, std::string_view subject) {
    if (SUCCEEDED(result)) return;
    HRESULT ours = code::computation;
    if (result == code::not_available || result == code::not_available_in_dotnet) ours = code::not_available;
    if (result == code::no_impl || result == code::limited_impl || result == E_NOTIMPL)
        ours = code::limited_impl;
    throw Error(ours, "the material's " + std::string(method) + "(" + std::string(subject) +
                          ") failed: " + host_explanation(result, object));
}

}  // namespace isenthalp::com
