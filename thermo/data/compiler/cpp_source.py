"""Writes values as constant C++ arrays, which cost nothing when the library loads."""
from __future__ import annotations

import math
from typing import Sequence


class Code(str):
    """C++ that is written as it stands, where other text gets quotation marks."""


def escaped(byte: int) -> str:
    return chr(byte) if 32 <= byte < 127 and byte not in b'"\\?' else f"\\{byte:03o}"


def literal(value: object) -> str:
    """A tuple or a list becomes braces, and a dict becomes braces with the members' names."""
    if isinstance(value, Code):
        return value
    if isinstance(value, str):
        return '"' + "".join(map(escaped, value.encode())) + '"'
    if isinstance(value, float) and not math.isfinite(value):
        return "no_value" if math.isnan(value) else "no_limit"
    if isinstance(value, dict):
        return "{" + ", ".join(f".{name} = {literal(member)}" for name, member in value.items()) + "}"
    if isinstance(value, (tuple, list)):
        return "{" + ", ".join(map(literal, value)) + "}"
    return repr(value)


class Source:
    """One C++ file that defines functions of the headers in thermo/data."""

    def __init__(self) -> None:
        self.arrays: list[str] = []
        self.functions: list[str] = []

    def array(self, element: str, rows: Sequence[object]) -> Code:
        """Adds an array, and returns what initialises a std::span of it."""
        if not rows:
            return Code("{}")
        name = f"array_{len(self.arrays)}"
        lines = "".join(f"    {literal(row)},\n" for row in rows)
        self.arrays.append(f"constexpr {element} {name}[] = {{\n{lines}}};\n")
        return Code(name)

    def table(self, function: str, element: str, rows: Sequence[object]) -> None:
        """Defines `std::span<const ELEMENT> FUNCTION()`."""
        array = self.array(element, rows)
        self.functions.append(f"std::span<const {element}> {function}() {{ return {array}; }}\n")

    def text(self, headers: Sequence[str]) -> str:
        return "".join([
            "// Written by thermo/data/compiler from the data files. Change those, not this.\n",
            "#include <limits>\n\n",
            *(f'#include "thermo/data/{header}"\n' for header in headers),
            "\nnamespace isenthalp::thermo {\nnamespace {\n\n",
            "[[maybe_unused]] constexpr double no_value = std::numeric_limits<double>::quiet_NaN();\n",
            "[[maybe_unused]] constexpr double no_limit = std::numeric_limits<double>::infinity();\n\n",
            *self.arrays, "\n}  // namespace\n\n", *self.functions, "\n}  // namespace isenthalp::thermo\n"])
