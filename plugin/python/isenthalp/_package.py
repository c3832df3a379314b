"""The property package: compounds and a model."""
import ctypes
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal

from numpy.typing import ArrayLike

from . import _abi
from ._batch import Batch, States
from ._catalog import find_property
from ._curves import Curve, trace
from ._errors import InputError
from ._fluid import Fluid, Fractions

STATE_NAMES = ("T", "P", "h", "s", "v", "rho", "u", "vf")
FLASH_PROPS = ("T", "P", "vf", "rho", "h", "s")
THROTTLE_PROPS = (*FLASH_PROPS, *(f"{name}_out" for name in FLASH_PROPS))

Errors = Literal["raise", "warn"]


def _load(document: str | bytes, model: str | None) -> Fluid:
    data = document.encode() if isinstance(document, str) else document
    return Fluid("ish_package_load", data, len(data), None if model is None else _abi.c_text(model))


class Package:
    """Compounds and a model. It never changes, so threads may share it, and it pickles."""

    def __init__(self, compounds: str | Iterable[str], model: str = "auto") -> None:
        """Built-in compounds, by name, alias or CAS number. "auto" is the most accurate model for them."""
        names = [_abi.c_text(name) for name in ([compounds] if isinstance(compounds, str) else compounds)]
        self._fluid = Fluid("ish_package_create", _abi.c_text(model), (ctypes.c_char_p * len(names))(*names),
                            len(names))

    @classmethod
    def from_xml(cls, document: str | bytes, model: str | None = None) -> "Package":
        """From the text of a package file, or of a flowsheet that holds one. `model` overrides its own."""
        package = cls.__new__(cls)
        package._fluid = _load(document, model)
        return package

    @classmethod
    def from_file(cls, path: str | os.PathLike[str], model: str | None = None) -> "Package":
        """As from_xml."""
        try:
            return cls.from_xml(Path(path).read_bytes(), model)
        except InputError as error:
            raise InputError(f"{path}: {error}") from None

    def to_xml(self) -> str:
        """The whole configuration as a package file, which later releases read."""
        return _abi.Context().text("ish_package_save", self._fluid.handle)

    def __getstate__(self) -> str:
        return self.to_xml()

    def __setstate__(self, document: str) -> None:
        self._fluid = _load(document, None)

    def __repr__(self) -> str:
        return f"<isenthalp.Package: {self.model} for {', '.join(self.compounds)}>"

    @property
    def compounds(self) -> tuple[str, ...]:
        """Their names, in the order that arrays of fractions follow."""
        return self._fluid.names

    @property
    def molar_masses(self) -> tuple[float, ...]:
        """Of the compounds, in kg/mol."""
        return self._fluid.molar_masses

    @property
    def model(self) -> str:
        """The name of the model in use, which is never "auto"."""
        return _abi.Context().text("ish_package_text", self._fluid.handle, _abi.TEXT_NAME)

    @property
    def sources(self) -> str:
        """Citations of the model and the constants, one a line."""
        return _abi.Context().text("ish_package_text", self._fluid.handle, _abi.TEXT_SOURCE)

    def flash(self, fractions: Fractions = None, *, props: str | Sequence[str] = FLASH_PROPS,
              max_phases: int = 0, retrograde: bool = False, threads: int = 1, errors: Errors = "raise",
              **state: ArrayLike) -> States:
        """The equilibrium at a state, or at arrays of states, which broadcast.

        state:      T or P with one of T, P, h, s, v, rho and vf, or u with v or rho; each in molar SI,
                    or as text with its unit, such as "60 F"
        fractions:  mole fractions by name, or along the last axis of an array; a pure fluid needs none
        props:      names of the form NAME[_PHASE][:COMPOUND], such as "rho_liquid" or "x_vapor:methane"
        max_phases: 0 for no limit; 1 for the homogeneous fluid, stable or not
        retrograde: where two states meet the specification, take the other
        errors:     "warn" makes a state that fails NaN, and goes on
        """
        return self._solve(fractions, state, {}, props, max_phases, retrograde, threads, errors)

    def throttle(self, fractions: Fractions = None, *, P_out: ArrayLike,
                 props: str | Sequence[str] = THROTTLE_PROPS, max_phases: int = 0, retrograde: bool = False,
                 threads: int = 1, errors: Errors = "raise", **state: ArrayLike) -> States:
        """As flash, and then down to P_out at constant enthalpy. Props with "_out" describe the outlet."""
        return self._solve(fractions, state, {"P_out": P_out}, props, max_phases, retrograde, threads, errors)

    def curve(self, name: Literal["envelope", "inversion", "miller"], fractions: Fractions = None) -> Curve:
        """The phase envelope, the Joule-Thomson inversion curve, or Miller's correlation for the latter."""
        return trace(self._fluid, name, self._fluid.fractions(fractions))

    def _solve(self, fractions: Fractions, state: dict[str, ArrayLike], outlet: dict[str, ArrayLike],
               props: str | Sequence[str], max_phases: int, retrograde: bool, threads: int,
               errors: Errors) -> States:
        if len(state) != 2 or not set(state) <= set(STATE_NAMES):
            raise InputError(f"two of {', '.join(STATE_NAMES)} fix a state, not {list(state)}")
        if errors not in ("raise", "warn"):
            raise InputError(f"errors must be 'raise' or 'warn', not {errors!r}")
        first, second = (find_property(name).id for name in state)
        spec = _abi.FlashSpec(size=ctypes.sizeof(_abi.FlashSpec), first=first, second=second,
                              max_phases=_abi.c_integer(max_phases, "max_phases"),
                              solution=_abi.SOLUTION_RETROGRADE if retrograde else _abi.SOLUTION_NORMAL)
        x = self._fluid.fractions(fractions)
        inputs = [self._fluid.values(given, find_property(key), x) for key, given in (state | outlet).items()]
        batch = Batch(self._fluid, spec, inputs, x, [props] if isinstance(props, str) else props)
        return batch.run(_abi.c_integer(threads, "threads"), errors == "raise")
