// Spoils each argument of a good call in turn.
#pragma once

#include <cmath>
#include <set>
#include <tuple>

#include "tests/library/harness.hpp"

namespace harness {

/// Null for a pointer, NaN for a double, and far out of range for an id or a count.
template <class T>
std::vector<T> bad_values() {
    if constexpr (std::is_pointer_v<T>) return {nullptr};
    if constexpr (std::is_same_v<T, double>) return {NAN, -HUGE_VAL};
    if constexpr (std::is_same_v<T, int32_t>) return {-1, 1 << 30};
    return {};
}

/// The call must succeed as given, and fail with a message for every bad value of every argument.
/// `optional` lists the positions, counted from the context's 0, that may be null.
template <class... Parameters>
void check_misuse(const ish::Context& context, const std::string& name, const std::set<size_t>& optional,
                  ish_status (*function)(ish_context*, Parameters...),
                  std::type_identity_t<Parameters>... arguments) {
    INFO(name);
    CHECK(function(nullptr, arguments...) == ISH_BAD_ARGUMENT);
    const auto spoil = [&]<size_t k>() {
        std::tuple<Parameters...> spoilt{arguments...};
        for (const auto bad : bad_values<std::tuple_element_t<k, decltype(spoilt)>>()) {
            if (optional.contains(k + 1)) continue;
            INFO("argument " << k + 1);
            std::get<k>(spoilt) = bad;
            const ish_status status =
                std::apply([&](auto... all) { return function(context.handle(), all...); }, spoilt);
            CHECK(status == ISH_BAD_ARGUMENT);
            CHECK(*error_of([&] { context.check(status); }).what() != '\0');
        }
    };
    [&]<size_t... k>(std::index_sequence<k...>) { (spoil.template operator()<k>(), ...); }
    (std::index_sequence_for<Parameters...>());
    CHECK(function(context.handle(), arguments...) == ISH_OK);
}

}  // namespace harness
