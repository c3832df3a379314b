"""Reads the data files as records whose every value is checked, and whose errors name their place."""
from __future__ import annotations

import csv
import json
import math
import re
from decimal import Decimal
from pathlib import Path
from typing import Any, Container, NoReturn

NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?", re.ASCII)


class DataError(Exception):
    """A mistake in a data file, worded as a compiler would: FILE:LINE: error: CAUSE."""


class Record:
    """A row of a CSV file, or an object of a JSON file. Numbers are kept as the text that was written."""

    def __init__(self, folder: Folder, place: str, fields: dict[str, Any], path: str = "") -> None:
        self.folder, self.place, self.fields, self.path = folder, place, fields, path
        self.unread = set(fields) - {"note"}
        folder.records.append(self)

    def fail(self, key: str, cause: str) -> NoReturn:
        raise DataError(f"{self.place}: error: {self.path}{key}: {cause}")

    def has(self, key: str) -> bool:
        """Whether an optional value is given."""
        self.unread.discard(key)
        return bool(self.fields.get(key, "") != "")

    def _value(self, key: str, kind: type, description: str) -> Any:
        if not self.has(key):
            self.fail(key, "a value is needed")
        if not isinstance(self.fields[key], kind):
            self.fail(key, f"{description} is needed")
        return self.fields[key]

    def text(self, key: str, default: str | None = None) -> str:
        return default if default is not None and not self.has(key) else str(self._value(key, str, "text"))

    def items(self, key: str) -> list[str]:
        """The parts of an optional text that are separated by semicolons."""
        return [item.strip() for item in self.text(key, "").split(";") if item.strip()]

    def name(self, key: str, known: Container[str], where: str) -> str:
        """A text that refers to something else."""
        if self.text(key) not in known:
            self.fail(key, f"'{self.text(key)}' is not in {where}")
        return self.text(key)

    def parse(self, key: str, text: Any, low: float = -math.inf, high: float = math.inf) -> Decimal:
        if not isinstance(text, str) or not NUMBER.fullmatch(text) or math.isinf(float(text)):
            self.fail(key, f"{text!r} is not a number")
        if not low <= float(text) <= high:
            self.fail(key, f"{text} is not between {low:g} and {high:g}; check the unit")
        return Decimal(text)

    def number(self, key: str, low: float = -math.inf, high: float = math.inf, *,
               default: float | None = None, power_of_ten: int = 0) -> float:
        """The limits are in the file's unit. The change of unit by `power_of_ten` is exact."""
        if default is not None and not self.has(key):
            return default
        return float(self.parse(key, self._value(key, str, "a number"), low, high).scaleb(power_of_ten))

    def numbers(self, key: str) -> list[float]:
        return [float(self.parse(key, text)) for text in self._value(key, list, "a list of numbers")]

    def child(self, key: str) -> Record:
        return Record(self.folder, self.place, self._value(key, dict, "an object"), f"{self.path}{key}.")

    def children(self, key: str) -> list[Record]:
        objects = self._value(key, list, "a list of objects")
        if not all(isinstance(item, dict) for item in objects):
            self.fail(key, "a list of objects is needed")
        return [Record(self.folder, self.place, item, f"{self.path}{key}[{k}].")
                for k, item in enumerate(objects)]

    def columns(self, key: str, names: str) -> list[dict[str, float]]:
        """The rows of an optional object that has a list of numbers, all equally long, under each name."""
        if not self.has(key):
            return []
        block = self.child(key)
        lists = {name: block.numbers(name) for name in names.split()}
        first = names.split()[0]
        for name, values in lists.items():
            if len(values) != len(lists[first]):
                block.fail(name, f"it has {len(values)} numbers, but {first} has {len(lists[first])}")
        return [dict(zip(lists, row)) for row in zip(*lists.values())]


class Unique:
    """Refuses a key that it has seen before."""

    def __init__(self) -> None:
        self.places: dict[object, str] = {}

    def add(self, record: Record, key: str, value: object, description: str) -> None:
        if value in self.places:
            record.fail(key, f"{description} is already at {self.places[value]}")
        self.places[value] = record.place


class Folder:
    """The folder of data files."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.records: list[Record] = []

    def _read(self, name: str) -> str:
        try:
            return (self.root / name).read_text(encoding="utf-8-sig")
        except UnicodeDecodeError as error:
            line = error.object.count(b"\n", 0, error.start) + 1
            raise DataError(f"{self.root / name}:{line}: error: this is not UTF-8") from None
        except OSError as error:
            raise DataError(f"{self.root / name}: error: {error.strerror}") from None

    def csv(self, name: str) -> list[Record]:
        """One row a line, under a heading. Lines that start with # are notes, even in quotation marks."""
        heading: list[str] = []
        rows = []
        for number, line in enumerate(self._read(name).split("\n"), 1):
            if line.lstrip('"').startswith("#") or not line.strip(", \t"):
                continue
            place = f"{self.root / name}:{number}"
            try:
                cells = [cell.strip() for cell in next(csv.reader([line], strict=True))]
            except csv.Error:
                raise DataError(f"{place}: error: the quotation marks do not match") from None
            if not heading:
                heading = cells
                if len(set(heading)) < len(heading):
                    raise DataError(f"{place}: error: two columns have the same heading")
            elif len(cells) != len(heading):
                raise DataError(f"{place}: error: the row has {len(cells)} cells, but the heading has "
                                f"{len(heading)}; a cell that holds a comma needs quotation marks")
            else:
                rows.append(Record(self, place, dict(zip(heading, cells))))
        if not rows:
            raise DataError(f"{self.root / name}: error: the file has no rows")
        return rows

    def json(self, name: str) -> Record:
        path = self.root / name

        def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
            keys = [key for key, _ in pairs]
            for key in keys:
                if keys.count(key) > 1:
                    raise DataError(f"{path}: error: {key}: it is given twice")
            return dict(pairs)

        try:
            fields = json.loads(self._read(name), parse_float=str, parse_int=str, parse_constant=str,
                                object_pairs_hook=without_repeats)
        except json.JSONDecodeError as error:
            raise DataError(f"{path}:{error.lineno}: error: {error.msg}") from None
        if not isinstance(fields, dict):
            raise DataError(f"{path}:1: error: an object is needed")
        return Record(self, str(path), fields)

    def json_files(self, folder: str) -> list[str]:
        return sorted(f"{folder}/{path.name}" for path in (self.root / folder).glob("*.json"))

    def refuse_unread(self) -> None:
        """A misspelt optional name would otherwise drop its figures in silence."""
        for record in self.records:
            for key in sorted(record.unread):
                record.fail(key, "there is no such field")
