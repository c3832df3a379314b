"""Runs the isenthalp program, and reads the measurements."""

import csv
import io
import math
import subprocess
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests" / "validation" / "data"

Row = dict[str, str]


def parse(text: str) -> list[Row]:
    return list(csv.DictReader(line for line in text.splitlines() if not line.startswith("#")))


def read(path: Path) -> list[Row]:
    return parse(path.read_text(encoding="utf-8"))


def column(rows: Iterable[Row], name: str) -> list[float]:
    """An empty cell is not a number."""
    return [float(row[name]) if row[name] else math.nan for row in rows]


@dataclass(frozen=True)
class Program:
    path: Path

    def run(self, arguments: Sequence[str], text: str = "", folder: Path = ROOT) -> str:
        """The output. A table with failed rows still has one, and they stay empty in it."""
        done = subprocess.run([str(self.path), *arguments], input=text, cwd=folder,
                              capture_output=True, encoding="utf-8", check=False)
        if done.returncode != 0 and not (done.returncode == 1 and done.stdout):
            raise RuntimeError(f"isenthalp {' '.join(arguments)}: {done.stderr}")
        return done.stdout

    def table(self, states: Sequence[Row], inputs: Sequence[str], properties: Sequence[str],
              options: Sequence[str]) -> list[Row]:
        """The properties of each state, which names its fluid."""
        text = io.StringIO()
        writer = csv.DictWriter(text, ["fluid", *inputs], extrasaction="ignore")
        writer.writeheader()
        writer.writerows(states)
        return parse(self.run(["table", "--props", ",".join(properties), *options, "-"], text.getvalue()))
