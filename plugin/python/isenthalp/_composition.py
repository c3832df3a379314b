"""A fluid in the user's words. The library reads them."""
import ctypes
import os
import weakref
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from . import _abi
from ._errors import InputError
from ._units import Reals

FILE_ENDINGS = (".csv", ".tsv", ".txt")


def _c_texts(texts: Sequence[str]) -> object:
    return (ctypes.c_char_p * len(texts))(*map(_abi.c_text, texts))


def _as_text(value: object) -> str:
    if np.ndim(np.asarray(value)) > 0:
        raise InputError("amounts that are text do not go with arrays; put a unit in the name: 'H2S [ppm]'")
    return value if isinstance(value, str) else repr(float(np.asarray(value, float)))


class Composition:
    """Owns the ish_composition that `function` makes. It serves one thread, so it is never kept."""

    def __init__(self, function: str, *arguments: object, normalize: bool) -> None:
        self._context, self.handle = _abi.Context(), ctypes.c_void_p()
        weakref.finalize(self, _abi.library().ish_composition_destroy, self.handle).atexit = False
        self._context.call(function, *arguments, _abi.COMPOSITION_NORMALIZE if normalize else 0,
                           ctypes.byref(self.handle))

    @classmethod
    def read(cls, given: str | os.PathLike[str], normalize: bool) -> "Composition":
        """From what --fluid takes: text, or the name of a laboratory's sheet."""
        if isinstance(given, str) and not given.lower().endswith(FILE_ENDINGS):
            return cls("ish_composition_read", _abi.c_text(given), normalize=normalize)
        data = Path(given).read_bytes()
        try:
            return cls("ish_composition_load", data, len(data), normalize=normalize)
        except InputError as error:
            raise InputError(f"{given}: {error}") from None

    @classmethod
    def of_headings(cls, headings: Sequence[str], values: Sequence[object] | None,
                    normalize: bool) -> "Composition":
        """A value is a number, or text such as "50 ppm". Without `values`, `convert` takes the amounts."""
        texts = None if values is None else _c_texts([_as_text(value) for value in values])
        return cls("ish_composition_create", _c_texts(headings), texts, len(headings), normalize=normalize)

    def written(self) -> str:
        return self._context.text("ish_composition_text", self.handle, _abi.TEXT_DESCRIPTION)

    def fractions(self, package: ctypes.c_void_p, compounds: int) -> Reals:
        fractions = np.empty(compounds)
        self._context.call("ish_composition_fractions", self.handle, package, fractions.ctypes.data,
                           compounds, None)
        return fractions

    def convert(self, package: ctypes.c_void_p, compounds: int, amounts: Reals, lenient: bool) -> Reals:
        """`amounts` has the headings along its last axis. If `lenient`, a bad row gives NaN."""
        rows = np.ascontiguousarray(amounts.reshape(-1, amounts.shape[-1]))
        fractions, statuses = np.empty((len(rows), compounds)), np.empty(len(rows), np.int32)
        self._context.call("ish_composition_convert", self.handle, package, len(rows), rows.ctypes.data,
                           rows.shape[1], fractions.ctypes.data, compounds,
                           statuses.ctypes.data if lenient else None)
        return fractions.reshape(*amounts.shape[:-1], compounds)
