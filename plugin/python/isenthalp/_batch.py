"""Arrays of states through ish_batch_run."""
import ctypes
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _abi
from ._catalog import find_property
from ._errors import FailureWarning, InputError, error_of, warn
from ._fluid import Fluid
from ._states import States
from ._units import Measure, Reading, Reals, read_unit, split_unit

# Python sees Ctrl-C only between calls.
STATES_PER_CALL = 16384
MESSAGE_CAPACITY = 4096


class Inlets(NamedTuple):
    """The states to solve. `readings` are the two values of `spec`, and a throttle's outlet pressures."""
    fluid: Fluid
    spec: _abi.FlashSpec
    readings: list[Reading]
    fractions: Reals
    molar_mass: Reals


class Column(NamedTuple):
    """Where a property lies among a batch's outputs, and its phase's molar mass if its unit needs that."""
    place: int | slice
    unit: Measure
    molar_mass: int | None


def _columns(fluid: Fluid, props: Sequence[str],
             has_outlet: bool) -> tuple[list[_abi.Output], dict[str, Column]]:
    outputs: list[_abi.Output] = []
    columns: dict[str, Column] = {}
    for title in props:
        name, written_unit = split_unit(title)
        wanted = find_property(name)
        if wanted.outlet and not has_outlet:
            raise InputError(f"{title} belongs to the outlet of a throttle, and a flash has none")
        if wanted.compound and not wanted.per_compound:
            raise InputError(f"{title}: this property has no value for each compound")
        unit, molar_mass = read_unit(written_unit, wanted.quantity), None
        if unit.mass_power:
            molar_mass = len(outputs)
            outputs.append(_abi.Output(find_property("M").id, wanted.phase, 0, wanted.outlet))
        if wanted.per_compound and not wanted.compound:
            compounds = list(range(len(fluid.names)))
            columns[title] = Column(slice(len(outputs), len(outputs) + len(compounds)), unit, molar_mass)
        else:
            find = fluid.group if wanted.id == find_property("x").id else fluid.position
            compounds = [find(wanted.compound) if wanted.compound else 0]
            columns[title] = Column(len(outputs), unit, molar_mass)
        outputs += [_abi.Output(wanted.id, wanted.phase, compound, wanted.outlet) for compound in compounds]
    return outputs, columns


class Batch:
    """`more_readings` broadcast with the inlets, and are for a subclass to pass on."""

    def __init__(self, inlets: Inlets, props: Sequence[str], has_outlet: bool,
                 more_readings: Sequence[Reading] = ()) -> None:
        self.fluid, self.spec, self.context = inlets.fluid, inlets.spec, _abi.Context()
        outputs, self.columns = _columns(self.fluid, props, has_outlet)
        self.outputs = (_abi.Output * len(outputs))(*outputs)
        readings, fractions = [*inlets.readings, *more_readings], inlets.fractions
        try:
            self.shape = np.broadcast_shapes(fractions.shape[:-1], *(one.values.shape for one in readings))
        except ValueError as error:
            raise InputError(f"the states and the compositions do not match: {error}") from None
        self.inputs = [self.spread(one.values) for one in inlets.readings]
        self.count = self.inputs[0].size
        compounds = len(self.fluid.names)
        rows = fractions if fractions.ndim == 1 else np.broadcast_to(fractions, (*self.shape, compounds))
        self.fractions = rows.ravel()
        self.stride = 0 if fractions.ndim == 1 else compounds
        self.results = np.empty((self.count, len(outputs)))
        self.statuses = np.zeros(self.count, np.int32)
        self.warnings = np.zeros(self.count, np.uint32)
        # Messages come in the units of the arguments, of which the first of each quantity counts.
        for measure in (one.first for one in reversed(readings) if one.first.unit and one.first.quantity):
            self.context.call("ish_context_set_quantity_unit", measure.quantity, _abi.c_text(measure.unit))

    def spread(self, values: NDArray[Any]) -> NDArray[Any]:
        """One value for each state, side by side in memory."""
        return np.broadcast_to(values, self.shape).ravel()

    def run(self, threads: int, raise_errors: bool) -> States:
        self._check_datum()
        step = STATES_PER_CALL * max(threads, 1)
        for start in range(0, self.count, step):
            self._call(start, min(step, self.count - start), _abi.Batch(threads=threads))
            if raise_errors and (failed := np.flatnonzero(self.statuses[start:start + step])).size:
                row = start + int(failed[0])
                raise error_of(int(self.statuses[row]), self._message(row))

        kinds = int(np.bitwise_or.reduce(self.warnings))
        for bit in (1 << place for place in range(kinds.bit_length())):
            self._warn(bit, self.warnings & bit)
        self._warn(FailureWarning.bit, self.statuses)

        return States(self.collect(), (self.statuses == 0).reshape(self.shape),
                      self.warnings.reshape(self.shape), self.fluid.names, self.fluid.datum)

    def collect(self) -> dict[str, NDArray[Any]]:
        """The results by their titles, in their units."""
        results = self.results.reshape(*self.shape, len(self.outputs))
        found = {}
        for title, (place, unit, mass_place) in self.columns.items():
            molar_mass = np.ones(()) if mass_place is None else results[..., mass_place]
            if isinstance(place, slice):
                molar_mass = molar_mass[..., None]
            found[title] = unit.from_si(results[..., place], molar_mass)
        return found

    def submit(self, start: int, states: _abi.Batch) -> None:
        """Has the library solve `states`, of which the first is number `start` of all."""
        self.context.call("ish_batch_run", self.fluid.handle, ctypes.byref(states))

    def _check_datum(self) -> None:
        """Shows the library the first, the middle and the last state. A package warns only once."""
        if not {self.spec.first, self.spec.second} & {find_property(name).id for name in ("h", "s", "u")}:
            return
        spec = _abi.FlashSpec.from_buffer_copy(self.spec)
        for row in sorted({0, self.count // 2, self.count - 1} if self.count else ()):
            if self.fluid.datum_doubted:
                return
            spec.first_value, spec.second_value = self.inputs[0][row], self.inputs[1][row]
            self.fluid.datum_doubted = 0 < self.context.call(
                "ish_datum_check", self.fluid.handle, ctypes.byref(spec),
                self.fractions[row * self.stride:].ctypes.data, len(self.fluid.names))

    def _call(self, start: int, count: int, batch: _abi.Batch) -> None:
        batch.size, batch.count, batch.spec = ctypes.sizeof(batch), count, ctypes.addressof(self.spec)
        for name, values in zip(("first_values", "second_values", "outlet_pressures"), self.inputs):
            setattr(batch, name, values[start:].ctypes.data)
        batch.fractions = self.fractions[start * self.stride:].ctypes.data
        batch.fraction_stride, batch.compound_count = self.stride, len(self.fluid.names)
        batch.outputs, batch.output_count = ctypes.addressof(self.outputs), len(self.outputs)
        batch.results = self.results[start:].ctypes.data
        batch.statuses = self.statuses[start:].ctypes.data
        batch.warnings = self.warnings[start:].ctypes.data
        self.submit(start, batch)

    def _message(self, row: int) -> str:
        """Solves a state again for its words, which would cost too much memory for every state."""
        buffer = ctypes.create_string_buffer(MESSAGE_CAPACITY)
        self._call(row, 1, _abi.Batch(messages=ctypes.addressof(buffer), message_capacity=len(buffer)))
        index = [int(i) for i in np.unravel_index(row, self.shape)] if self.shape else []
        return (f"state {index}: " if index else "") + buffer.value.decode(errors="replace")

    def _warn(self, bit: int, affected: NDArray[Any]) -> None:
        rows = np.flatnonzero(affected)
        if rows.size:
            others = f" (and {rows.size - 1} more of the {self.count} states)" if rows.size > 1 else ""
            warn(bit, self._message(int(rows[0])) + others)
