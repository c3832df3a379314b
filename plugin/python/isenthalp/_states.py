"""What a calculation gives back."""
import re
from collections.abc import Iterable, Sequence
from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray


class States(dict[str, Any]):
    """The values that were asked for, by name: numbers, or arrays shaped like the inputs.

    `ok` is False where a state failed. `warnings` is the sum of the `bit` of each state's warnings.
    `datum` names the zero of any h, s, u, g or a among them.
    For a row of states, pandas.DataFrame(states) is their table; `to_frame` takes any shape.
    """

    _index: Any = None

    def __init__(self, values: dict[str, NDArray[Any]], ok: NDArray[np.bool_], warnings: NDArray[np.uint32],
                 compounds: Sequence[str] = (), datum: str = "") -> None:
        super().__init__({name: array if array.ndim else array.item() for name, array in values.items()})
        self.ok = ok
        self.warnings = warnings
        self.datum = datum
        self._compounds = tuple(compounds)

    def __missing__(self, name: str) -> NoReturn:
        raise KeyError(f"{name} is not among the props that were asked for: {', '.join(self)}")

    def __repr__(self) -> str:
        has_datum = self.datum and any(re.match(r"[hsuga](?!_dep)(_|\s*\[|$)", name) for name in self)
        return f"States({super().__repr__()}{f', datum={self.datum!r}' if has_datum else ''})"

    def __setstate__(self, state: dict[str, Any]) -> None:
        # A pickle of release 1.0.0 keeps its values in an attribute.
        self.update(state.pop("_values", {}))
        vars(self).update({"_compounds": (), "datum": ""} | state)

    def _indexed_like(self, arguments: Iterable[Any]) -> "States":
        """Takes the index of any pandas.Series among the arguments, for `to_frame`."""
        for values in arguments:
            if hasattr(values, "to_frame") and values.shape == self.ok.shape:
                self._index = values.index
        return self

    def to_frame(self) -> Any:
        """A pandas.DataFrame with a row for each state, and a column for each value of each compound."""
        import pandas  # type: ignore[import]

        columns = {}
        for name, values in self.items():
            array = np.asarray(values)
            if array.ndim == self.ok.ndim:
                columns[name] = array.ravel()
                continue
            for index in range(array.shape[-1]):
                compound = self._compounds[index] if self._compounds else index
                columns[f"{name}:{compound}"] = array[..., index].ravel()
        return pandas.DataFrame(columns, index=self._index)
