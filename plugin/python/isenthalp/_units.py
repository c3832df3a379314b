"""Values with units. The library reads each unit; this module applies it to whole arrays."""
import ctypes
import functools
import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _abi
from ._errors import InputError

Reals = NDArray[np.float64]
# Numbers in molar SI; text such as "60 F", alone or in an array; or a pair such as ([30, 40], "barg").
Values = ArrayLike | tuple[ArrayLike, str]


class Measure(NamedTuple):
    """A number x in this unit is (scale * x + zero) * M**mass_power in SI, with M the molar mass."""
    unit: str
    quantity: int
    scale: float
    zero: float
    mass_power: int
    number: float  # what stood before the unit, or NaN

    def to_si(self, numbers: Reals, molar_mass: Reals) -> Reals:
        return np.asarray((self.scale * numbers + self.zero) * molar_mass**self.mass_power)

    def from_si(self, values: Reals, molar_mass: Reals) -> Reals:
        return np.asarray((values / molar_mass**self.mass_power - self.zero) / self.scale)


class Reading(NamedTuple):
    """An argument in SI. `quantities` differs from element to element only for a flow."""
    values: Reals
    quantities: NDArray[np.int32]
    first: Measure  # of its first element


@functools.lru_cache(maxsize=1024)
def read_measure(text: str, quantity: int) -> Measure:
    """A unit, with or without a number before it. Empty text is molar SI."""
    read = _abi.Measure(size=ctypes.sizeof(_abi.Measure))
    encoded = _abi.c_text(text)
    _abi.Context().call("ish_measure_read", encoded, quantity, ctypes.byref(read))
    return Measure(encoded[read.unit_start:].decode().strip(), read.quantity, read.scale, read.zero,
                   read.mass_power, read.number)


def read_unit(text: str, quantity: int) -> Measure:
    measure = read_measure(text, quantity)
    if not math.isnan(measure.number):
        raise InputError(f"expected a unit, not {text!r}")
    return measure


def split_unit(title: str) -> tuple[str, str]:
    """The name and the unit of "T_out[C]"; the unit may be empty."""
    name, bracket, unit = title.strip().partition("[")
    if bracket and not unit.endswith("]"):
        raise InputError(f"{title!r} lacks the ] after its unit")
    return name.strip(), unit[:-1].strip()


def read_values(title: str, given: Values, quantity: int, molar_mass: Reals) -> Reading:
    """`title` is the argument's name, which may give its unit as in "T[C]". Text overrides that unit."""
    name, unit = split_unit(title)
    if isinstance(given, tuple) and len(given) == 2:
        numbers, last = given
        if isinstance(last, str) and not isinstance(numbers, str):
            given, unit = numbers, last
    try:
        array, measure = np.asarray(given), read_unit(unit, quantity)
        if array.dtype.kind not in "UO":
            masses = molar_mass if measure.mass_power else np.ones(())
            values = measure.to_si(array.astype(float, copy=False), masses)
            return Reading(values, np.array(measure.quantity, np.int32), measure)
        # As objects, since NumPy turns a list of numbers and text into text.
        cells = np.asarray(given, object)
        return _read_cells([_read_cell(cell, measure, quantity) for cell in cells.flat], cells.shape, measure,
                           molar_mass)
    except (InputError, TypeError, ValueError) as error:
        raise InputError(f"{name}: {error}") from None


def _read_cell(cell: object, column: Measure, quantity: int) -> Measure:
    if not isinstance(cell, str):
        return column._replace(number=float(np.asarray(cell, float)))
    measure = read_measure(cell, quantity)
    if math.isnan(measure.number):
        raise InputError(f"expected a number and its unit, not {cell!r}")
    return measure


def _read_cells(cells: list[Measure], shape: tuple[int, ...], column: Measure, molar_mass: Reals) -> Reading:
    values = np.reshape([cell.scale * cell.number + cell.zero for cell in cells], shape)
    powers = np.reshape([cell.mass_power for cell in cells], shape)
    if powers.any():
        values = values * molar_mass**powers
    quantities = np.reshape(np.array([cell.quantity for cell in cells], np.int32), shape)
    return Reading(np.asarray(values, float), quantities, cells[0] if cells else column)
