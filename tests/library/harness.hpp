// The tests in this folder open the built library at run time, as a simulator does, and know only
// its public headers.
#pragma once

#include <catch2/catch.hpp>
#include <isenthalp/isenthalp.hpp>

namespace harness {

const ish::Api& api();

/// The error that `call` must throw.
ish::Error error_of(const std::function<void()>& call);

}  // namespace harness
