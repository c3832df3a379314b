// A reference to a callable, which unlike std::function never allocates.
#pragma once

namespace isenthalp::thermo {

template <class Signature>
class FunctionRef;

/// A callable argument that, unlike std::function, never allocates. It stands in for C++26's.
template <class Result, class... Arguments>
class FunctionRef<Result(Arguments...)> {
public:
    template <class Callable>
    FunctionRef(const Callable& callable)
        : callable_(&callable), call_([](const void* self, Arguments... arguments) -> Result {
              return (*static_cast<const Callable*>(self))(arguments...);
          }) {}

    Result operator()(Arguments... arguments) const { return call_(callable_, arguments...); }

private:
    const void* callable_;
    Result (*call_)(const void*, Arguments...);
};

}  // namespace isenthalp::thermo
