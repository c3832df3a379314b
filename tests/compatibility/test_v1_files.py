"""Files of the first release still give Koppany's Illustration 3, as in v1/client.c."""
import csv
import io
import json
import pickle
from pathlib import Path

import pytest

V1 = Path(__file__).with_name("v1")
FAHRENHEIT = pytest.approx(-42.98, abs=0.02)
QUALITY = pytest.approx(0.5736, abs=2e-4)


def test_flowsheet_and_its_json(run):
    results = json.loads(run("isenthalp", "run", V1 / "flowsheet.xml", "--json"))
    streams, valve = results["streams"], results["units"]["V-1"]
    assert (streams["letdown"]["T"] * 1.8 - 459.67, streams["letdown"]["vf"]) == (FAHRENHEIT, QUALITY)
    assert streams["product"]["flow"] / streams["pipeline"]["flow"] == QUALITY
    assert {"T", "P", "vf", "h", "flow"} <= set(streams["letdown"])
    assert {"requiredKv", "choked"} <= set(valve) and "warnings" in results


def test_table_and_its_columns(run):
    (row,) = csv.DictReader(io.StringIO(run("isenthalp", "table", "--package", V1 / "package.xml", "--fluid",
                                            "ethylene", "--props", "T_out[F],vf_out", V1 / "table.csv")))
    assert list(row) == ["tag", "T[F]", "P[psia]", "P_out[psia]", "T_out[F]", "vf_out", "status", "message"]
    assert (float(row["T_out[F]"]), float(row["vf_out"])) == (FAHRENHEIT, QUALITY)


@pytest.mark.filterwarnings("ignore::isenthalp.RangeWarning")
def test_pickled_package():
    package = pickle.loads((V1 / "package.pickle").read_bytes())
    outlet = package.throttle(T="60 F", P="1000 psia", P_out="200 psia")
    assert (outlet["T_out"] * 1.8 - 459.67, outlet["vf_out"]) == (FAHRENHEIT, QUALITY)
