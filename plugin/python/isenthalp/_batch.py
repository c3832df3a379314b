"""Arrays of states through ish_batch_run."""
import ctypes
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _abi
from ._catalog import find_property
from ._errors import FailureWarning, InputError, error_of, warn
from ._fluid import Fluid, Reals

# Python sees Ctrl-C only between calls.
STATES_PER_CALL = 16384
MESSAGE_CAPACITY = 4096


class States(Mapping[str, Any]):
    """The properties that were asked for, by name: numbers, or arrays shaped like the inputs.

    `ok` is False where a state failed. `warnings` is the sum of the `bit` of each state's warnings.
    """

    def __init__(self, values: dict[str, Reals], ok: NDArray[np.bool_], warnings: NDArray[np.uint32]) -> None:
        self._values = {name: array if array.ndim else float(array) for name, array in values.items()}
        self.ok = ok
        self.warnings = warnings

    def __getitem__(self, name: str) -> Any:
        if name not in self._values:
            raise KeyError(f"{name} is not among the props that were asked for: {', '.join(self._values)}")
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        return f"States({self._values!r})"


def _columns(fluid: Fluid, props: Sequence[str],
             throttled: bool) -> tuple[list[_abi.Output], dict[str, int | slice]]:
    """The batch's outputs, and where each of `props` lies among them."""
    outputs: list[_abi.Output] = []
    places: dict[str, int | slice] = {}
    for title in props:
        wanted = find_property(title)
        if wanted.outlet and not throttled:
            raise InputError(f"{title} belongs to the outlet of a throttle, and a flash has none")
        if wanted.compound and not wanted.per_compound:
            raise InputError(f"{title}: this property has no value for each compound")
        if wanted.per_compound and not wanted.compound:
            compounds = list(range(len(fluid.names)))
            places[title] = slice(len(outputs), len(outputs) + len(compounds))
        else:
            compounds = [fluid.position(wanted.compound) if wanted.compound else 0]
            places[title] = len(outputs)
        outputs += [_abi.Output(wanted.id, wanted.phase, compound, wanted.outlet) for compound in compounds]
    return outputs, places


class Batch:
    """`inputs` are the two values of `spec` and, for a throttle, the outlet pressures."""

    def __init__(self, fluid: Fluid, spec: _abi.FlashSpec, inputs: list[Reals], fractions: Reals,
                 props: Sequence[str]) -> None:
        self.fluid, self.spec, self.context = fluid, spec, _abi.Context()
        outputs, self.places = _columns(fluid, props, throttled=len(inputs) == 3)
        self.outputs = (_abi.Output * len(outputs))(*outputs)
        try:
            self.shape = np.broadcast_shapes(fractions.shape[:-1], *(values.shape for values in inputs))
        except ValueError as error:
            raise InputError(f"the states and the compositions do not match: {error}") from None
        self.inputs = [np.broadcast_to(values, self.shape).ravel() for values in inputs]
        self.count = self.inputs[0].size
        compounds = len(fluid.names)
        rows = fractions if fractions.ndim == 1 else np.broadcast_to(fractions, (*self.shape, compounds))
        self.fractions = rows.ravel()
        self.stride = 0 if fractions.ndim == 1 else compounds
        self.results = np.empty((self.count, len(outputs)))
        self.statuses = np.zeros(self.count, np.int32)
        self.warnings = np.zeros(self.count, np.uint32)

    def run(self, threads: int, raise_errors: bool) -> States:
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

        results = self.results.reshape(*self.shape, len(self.outputs))
        return States({title: results[..., place].copy() for title, place in self.places.items()},
                      (self.statuses == 0).reshape(self.shape), self.warnings.reshape(self.shape))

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
        self.context.call("ish_batch_run", self.fluid.handle, ctypes.byref(batch))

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
