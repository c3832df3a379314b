"""Arrays of cases of a valve, an orifice or a relief valve, through ish_unit_batch_run."""
import ctypes
import functools
import weakref
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _abi
from ._batch import Batch, Inlets
from ._errors import InputError, IsenthalpWarning, warn
from ._units import Reading, Reals, Values, read_unit, read_values, split_unit

ATMOSPHERE = 101325
SIZE_INPUTS = {"Kv", "Cv", "bore", "area", "letter"}
OUTLET_PROPS = ("T", "P", "vf", "T_out", "P_out", "vf_out", "coldestTemperature")
SIZING_PROPS = {"valve": ("requiredKv", "requiredCv"), "orifice": ("requiredBore",),
                "relief": ("requiredArea", "requiredLetter")}


class Parameter(NamedTuple):
    position: int
    name: str
    quantity: int
    is_result: bool
    default: float
    options: tuple[str, ...]


class Device:
    """A unit with its defaults. A batch does not change it, so one serves every call."""

    def __init__(self, kind: str) -> None:
        context = _abi.Context()
        self.kind, self.handle = kind, ctypes.c_void_p()
        weakref.finalize(self, _abi.library().ish_unit_destroy, self.handle).atexit = False
        context.call("ish_unit_create", _abi.c_text(kind), ctypes.byref(self.handle))
        count = context.integer("ish_parameter_count", self.handle)
        self.parameters = [self._describe(context, position) for position in range(count)]

    def _describe(self, context: _abi.Context, position: int) -> Parameter:
        spec = _abi.ParameterSpec(size=ctypes.sizeof(_abi.ParameterSpec))
        context.call("ish_parameter_info", self.handle, position, ctypes.byref(spec))
        name, options = (context.text("ish_parameter_text", self.handle, position, text)
                         for text in (_abi.TEXT_NAME, _abi.TEXT_OPTIONS))
        return Parameter(position, name, spec.quantity, spec.mode == _abi.PARAMETER_RESULT,
                         spec.default_value, tuple(options.split(";")) if options else ())

    def formal_arguments(self, given: Mapping[str, Values]) -> dict[str, Values]:
        """The arguments under the library's names, such as "P[barg]" for "P1 (barg)", and without labels."""
        context = _abi.Context()
        formal: dict[str, Values] = {}
        for title, values in given.items():
            heading = context.text("ish_unit_heading", self.handle, _abi.c_text(title))
            name = split_unit(heading)[0]
            if any(split_unit(earlier)[0] == name for earlier in formal):
                raise InputError(f"{name} is given twice")
            if heading:
                formal[heading] = values
        return formal

    def find_input(self, name: str) -> Parameter:
        return next(one for one in self.parameters if one.name == name)

    def relieving_pressure(self, inputs: Mapping[str, Values]) -> Reals | None:
        """Of a relief valve that is known by its setting: that plus the overpressure."""
        def read(name: str) -> Reals:
            parameter = self.find_input(name)
            title = next((title for title in inputs if split_unit(title)[0] == name), name)
            values = read_values(title, inputs.get(title, np.nan), parameter.quantity, np.ones(())).values
            return np.where(np.isnan(values), parameter.default, values)

        if all(split_unit(title)[0] != "setPressure" for title in inputs):
            return None
        gauge = read("setPressure") - ATMOSPHERE
        return np.asarray(ATMOSPHERE + gauge * (1 + read("overpressure")), float)

    def find_result(self, name: str) -> Parameter | None:
        return next((one for one in self.parameters if one.is_result and one.name == name), None)

    def option_positions(self, parameter: Parameter, given: Values) -> Reals:
        """None and NaN leave the default."""
        context, cells = _abi.Context(), np.asarray(given, object)

        @functools.cache
        def position(cell: object) -> float:
            if cell is None or cell != cell:
                return np.nan
            return context.integer("ish_parameter_find_option", self.handle, parameter.position,
                                   _abi.c_text(str(cell)))
        return np.reshape(np.array([position(cell) for cell in cells.flat], float), cells.shape)


@functools.cache
def device(kind: str) -> Device:
    return Device(kind)


def usual_props(kind: str, inputs: Mapping[str, Values]) -> list[str]:
    """The outlet, and the answers to the questions that these inputs ask."""
    names = {split_unit(title)[0] for title in inputs}
    has_flow, has_size = "flow" in names, bool(names & SIZE_INPUTS)
    props = [*OUTLET_PROPS, *(("massFlow", *SIZING_PROPS[kind]) if has_flow else ())]
    if has_flow and has_size and kind == "valve":
        props.append("requiredOpening")
    if has_size:
        props.append("capacity")
    if has_flow or has_size:
        props.append("choked")
    if has_flow and "wallThickness" in names:
        props.append("noise")
    return props


class DeviceBatch(Batch):
    """`inputs` are the flow and the device's inputs, by name."""

    def __init__(self, unit: Device, inlets: Inlets, inputs: Mapping[str, Values],
                 props: Sequence[str], is_called_steam: bool) -> None:
        self.unit, self.titles = unit, list(props)
        self.wanted = {title: result for title in props if (result := unit.find_result(split_unit(title)[0]))}
        self.is_called_steam = is_called_steam
        self._check_titles()
        flow, given = self._read_inputs(inputs, inlets.molar_mass)
        readings = [flow, *given.values()]
        # The inlet's molar mass and volume turn a molar flow into the other kinds.
        properties = [*(title for title in props if title not in self.wanted), "M", "v", "vf"]
        super().__init__(inlets, properties, has_outlet=True, more_readings=readings)

        self.flows, self.flow_quantities = self.spread(flow.values), self.spread(flow.quantities)
        self.input_positions = np.array(list(given), np.int32)
        self.input_values = np.empty((self.count, len(given)))
        for column, reading in enumerate(given.values()):
            self.input_values[:, column] = self.spread(reading.values)
        self.result_positions = np.array([result.position for result in self.wanted.values()], np.int32)
        self.result_values = np.empty((self.count, len(self.wanted)))
        for title, result in self.wanted.items():
            read_unit(split_unit(title)[1], result.quantity)  # a mistake is better found before the work

    def _check_titles(self) -> None:
        for title in self.titles:
            if title == "Kv":
                raise InputError("Kv is an input; the result is requiredKv")
            if title.lower() == "cv":
                warn(IsenthalpWarning.bit, f"{title} in props is the heat capacity at constant volume; the "
                                           "valve's flow coefficient is requiredCv")

    def _read_inputs(self, inputs: Mapping[str, Values],
                     molar_mass: Reals) -> tuple[Reading, dict[int, Reading]]:
        flows = [title for title in inputs if split_unit(title)[0] == "flow"]
        title, values = (flows[0], inputs[flows[0]]) if flows else ("flow", np.nan)
        flow = read_values(title, values, _abi.QUANTITY_MOLAR_FLOW, molar_mass)
        given: dict[int, Reading] = {}
        for title, values in inputs.items():
            if title in flows:
                continue
            parameter = self.unit.find_input(split_unit(title)[0])
            numbers = self.unit.option_positions(parameter, values) if parameter.options else values
            given[parameter.position] = read_values(title, numbers, parameter.quantity, molar_mass)
        return flow, given

    def submit(self, start: int, states: _abi.Batch) -> None:
        cases = _abi.UnitBatch(
            size=ctypes.sizeof(_abi.UnitBatch), states=ctypes.addressof(states),
            flows=self.flows[start:].ctypes.data, flow_quantities=self.flow_quantities[start:].ctypes.data,
            input_count=self.input_positions.size, inputs=self.input_positions.ctypes.data,
            input_values=self.input_values[start:].ctypes.data,
            result_count=self.result_positions.size, results=self.result_positions.ctypes.data,
            result_values=self.result_values[start:].ctypes.data)
        self.context.call("ish_unit_batch_run", self.unit.handle, self.fluid.handle, ctypes.byref(cases))

    def collect(self) -> dict[str, NDArray[Any]]:
        found = super().collect()
        if self.is_called_steam and (found["vf"] == 0).any():
            warn(IsenthalpWarning.bit, "this steam is below its boiling point, so it is taken as liquid "
                                       "water; for saturated steam, give vf=1 in place of the temperature")
        per_mole = {_abi.QUANTITY_MASS_FLOW: found["M"], _abi.QUANTITY_VOLUME_FLOW: found["v"]}
        for column, (title, result) in enumerate(self.wanted.items()):
            values = self.result_values[:, column].reshape(self.shape)
            if result.options:
                words = np.array([*result.options, ""])
                found[title] = np.asarray(words[np.where(np.isnan(values), -1, values).astype(int)])
                continue
            measure = read_unit(split_unit(title)[1], result.quantity)
            if result.quantity == _abi.QUANTITY_MOLAR_FLOW:
                values = values * per_mole.get(measure.quantity, 1)
            found[title] = measure.from_si(values, found["M"])
        return {title: found[title] for title in self.titles}
