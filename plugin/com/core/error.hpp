/// CAPE-OPEN's errors, as exceptions inside the server and as HRESULTs at its boundary.
#pragma once

#include <cape_open.h>

#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>

namespace isenthalp::com {

/// CAPE-OPEN's UNDEFINED for a number.
inline constexpr double undefined = std::numeric_limits<double>::quiet_NaN();

namespace code {

constexpr HRESULT cape(int number) { return MAKE_HRESULT(SEVERITY_ERROR, FACILITY_ITF, 0x500 + number); }

inline constexpr HRESULT unknown = cape(0x01);
inline constexpr HRESULT invalid_argument = cape(0x06);
inline constexpr HRESULT out_of_bounds = cape(0x07);
inline constexpr HRESULT no_impl = cape(0x09);
inline constexpr HRESULT limited_impl = cape(0x0A);
inline constexpr HRESULT computation = cape(0x0B);
inline constexpr HRESULT no_memory = cape(0x0D);
inline constexpr HRESULT failed_initialisation = cape(0x0F);
inline constexpr HRESULT solving_error = cape(0x10);
inline constexpr HRESULT bad_order = cape(0x11);
inline constexpr HRESULT invalid_operation = cape(0x12);
inline constexpr HRESULT not_available = cape(0x1A);
/// The same error in the US EPA's .NET library, which DWSIM uses.
inline constexpr HRESULT not_available_in_dotnet = cape(0x20);

}  // namespace code

/// What some of the error interfaces tell beyond the description.
struct ErrorDetails {
    short position = 0;  ///< of a bad argument, from 1; 0 if no single one is at fault
    const char* requested_operation = "";
    const char* quantity = "";
    double value = undefined;
    double lower_bound = undefined;
    double upper_bound = undefined;
};

class Error : public std::runtime_error {
public:
    Error(HRESULT result, const std::string& description, const ErrorDetails& details = {})
        : std::runtime_error(description), result_(result), details_(details) {}

    HRESULT result() const noexcept { return result_; }
    const ErrorDetails& details() const noexcept { return details_; }

private:
    HRESULT result_;
    ErrorDetails details_;
};

/// The exception being handled, whoever threw it.
Error current_error();

/// The name of the error interface that goes with `result`.
const char* error_name(HRESULT result);

/// Throws, with the host's own explanation, if a call to its `object` failed.
void check_host(HRESULT result, IUnknown* object, std::string_view method, std::string_view subject = {});

/// Reads the argument at `position`, so that an error in it can say which one it was.
template <class Read>
auto argument(short position, Read&& read) {
    try {
        return read();
    } catch (const std::runtime_error& error) {
        throw Error(code::invalid_argument, "argument " + std::to_string(position) + ": " + error.what(),
                    {.position = position});
    }
}

template <class T>
T& required(T* pointer) {
    if (pointer == nullptr) throw Error(E_POINTER, "a pointer argument is null");
    return *pointer;
}

}  // namespace isenthalp::com
