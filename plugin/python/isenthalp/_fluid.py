"""A package's handle, and the reading of arguments that depend on its compounds."""
import weakref
from collections.abc import Mapping
from ctypes import byref, c_void_p

import numpy as np
from numpy.typing import ArrayLike

from . import _abi
from ._errors import InputError
from ._units import Reals

Fractions = Mapping[str, ArrayLike] | ArrayLike | None


class Fluid:
    """Owns the ish_package that `function` makes from `arguments`."""

    def __init__(self, function: str, *arguments: object) -> None:
        context = _abi.Context()
        self.handle = c_void_p()
        weakref.finalize(self, _abi.library().ish_package_destroy, self.handle).atexit = False
        context.call(function, *arguments, byref(self.handle))
        indices = range(context.integer("ish_compound_count", self.handle))
        self.names = tuple(context.text("ish_compound_text", self.handle, i, _abi.TEXT_NAME) for i in indices)
        self.molar_masses = tuple(
            context.real("ish_compound_constant", self.handle, i, _abi.CONSTANT_MOLAR_MASS) for i in indices)

    def position(self, name: str) -> int:
        return _abi.Context().integer("ish_compound_find", self.handle, _abi.c_text(name))

    def fractions(self, given: Fractions) -> Reals:
        """Mole fractions, with the compounds along the last axis."""
        if given is None:
            if len(self.names) > 1:
                raise InputError(f"a mixture needs its mole fractions, of: {', '.join(self.names)}")
            return np.ones(1)
        if isinstance(given, Mapping):
            columns = {self.position(name): np.asarray(value, float) for name, value in given.items()}
            if len(columns) < len(given):
                raise InputError(f"a compound is named twice in: {', '.join(given)}")
            return np.stack(np.broadcast_arrays(*(columns.get(i, 0.0) for i in range(len(self.names)))), -1)
        array = np.asarray(given, float)
        if array.shape[-1:] != (len(self.names),):
            raise InputError(f"the fractions have the shape {array.shape}, but their last axis must run "
                             f"over: {', '.join(self.names)}")
        return array
