#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace isenthalp::text {

/// A mistake in what a user wrote. The message names the place and the cause.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A name that nothing answers to.
class UnknownName : public InputError {
public:
    using InputError::InputError;
};

/// Calls `read`, and puts "`place`: " before the message of any InputError that it throws.
template <class Read>
decltype(auto) located(std::string_view place, Read&& read) {
    try {
        return read();
    } catch (const UnknownName& error) {
        throw UnknownName(std::string(place) + ": " + error.what());
    } catch (const InputError& error) {
        throw InputError(std::string(place) + ": " + error.what());
    }
}

}  // namespace isenthalp::text
