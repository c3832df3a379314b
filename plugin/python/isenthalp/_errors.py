"""The library's statuses as exceptions, and its warnings as Python's."""
import inspect
import warnings


class IsenthalpError(Exception):
    """The base of every error of this package."""


class InputError(IsenthalpError, ValueError):
    """An unknown name, a value out of bounds, or a mistake in a document."""


class UnsupportedError(IsenthalpError):
    """A well-formed request that the model does not serve."""


class CalculationError(IsenthalpError):
    """No state meets the specification, or no answer passed the library's checks."""


class IsenthalpWarning(UserWarning):
    """The base of every warning of this package. `bit` is its place in States.warnings."""
    bit = 1


class RangeWarning(IsenthalpWarning):
    """The state is outside the stated range of an equation."""
    bit = 2


class AccuracyWarning(IsenthalpWarning):
    """The method is known to be poor for this fluid."""
    bit = 4


class PhaseExcludedWarning(IsenthalpWarning):
    """A further phase would form if it were allowed."""
    bit = 8


class FreezingWarning(IsenthalpWarning):
    """A compound may freeze."""
    bit = 16


class HydrateWarning(IsenthalpWarning):
    """Gas hydrates may form."""
    bit = 32


class UnavailableWarning(IsenthalpWarning):
    """A property is not defined for the state, and is NaN."""
    bit = 64


class OperationWarning(IsenthalpWarning):
    """A device is choked, cavitates, is loud, is too small, or runs below a limit."""
    bit = 128


class DatumWarning(IsenthalpWarning):
    """A given h, s or u was probably read on another datum than the package's."""
    bit = 256


class NormalizedWarning(IsenthalpWarning):
    """The amounts of a composition were scaled, as was asked."""
    bit = 512


class FailureWarning(IsenthalpWarning):
    """With errors="warn": some states failed, and are NaN. States.ok says which."""
    bit = 0


# By ish_status, and by ish_warning_kind.
_ERRORS: dict[int, type[Exception]] = {
    1: InputError, 2: InputError, 4: InputError, 5: UnsupportedError, 6: CalculationError,
    7: CalculationError, 8: CalculationError, 10: MemoryError,
}
_WARNINGS = {kind.bit: kind for kind in IsenthalpWarning.__subclasses__()}


def error_of(status: int, message: str) -> Exception:
    return _ERRORS.get(status, IsenthalpError)(message)


def warn(bit: int, message: str) -> None:
    """Warns at the user's line, since Python shows a warning once for each line that it blames."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, _WARNINGS.get(bit, IsenthalpWarning), stacklevel=level)
