"""The tables of transport.hpp."""
from __future__ import annotations

from compound_tables import by_compound
from cpp_source import Code, Source
from records import Folder, Record

FRICTION_PARTS = ("repulsive", "attractive", "ideal", "excess")


def series(record: Record, key: str, out: Source) -> Code:
    """The lists d and l may be left out where they are all zero."""
    if not record.has(key):
        return Code("{}")
    names = " ".join(name for name in "ntdl" if name in "nt" or name in record.fields[key])
    return out.array("TransportTerm", [[term.get(name, 0.0) for name in "ntdl"]
                                       for term in record.columns(key, names)])


def constants(record: Record, key: str, count: int, out: Source) -> Code:
    numbers = record.numbers(key) if record.has(key) else []
    if len(numbers) not in (0, count):
        record.fail(key, f"it has {len(numbers)} numbers, but needs {count}")
    return out.array("double", numbers)


def heading(name: str, record: Record) -> list[object]:
    return [name, record.text("source"), record.number("T_reducing", 1, 3000),
            record.number("rho_reducing", 100, 1e5)]


def viscosity(name: str, record: Record, out: Source) -> list[object]:
    collision: list[object] = []
    if record.has("collision"):
        block = record.child("collision")
        collision = [block.number("C", 0), block.number("epsilon", 1),
                     out.array("double", block.numbers("a"))]
    free_volume = []
    if record.has("free_volume"):
        block = record.child("free_volume")
        free_volume = [series(block, key, out) for key in ("f", "top", "bottom")]
    friction = [
        [Code("ViscosityCorrelation::Friction::Part::" + term.name("p", FRICTION_PARTS, str(FRICTION_PARTS))),
         *(term.number(key) for key in ("power", "t", "c0", "c1", "c2"))]
        for term in (record.children("friction") if record.has("friction") else [])]
    return [*heading(name, record), series(record, "dilute", out), collision,
            *(series(record, key, out) for key in ("initial", "residual", "ratio_top", "ratio_bottom")),
            free_volume, out.array("ViscosityCorrelation::Friction", friction),
            constants(record, "co2_dilute", 7, out), constants(record, "hydrogen", 6, out),
            constants(record, "helium", 20, out)]


def conductivity(name: str, record: Record, out: Source) -> list[object]:
    critical: object = Code("std::nullopt")
    if record.has("critical"):
        block = record.child("critical")
        critical = [[block.number(key, 0) for key in "R0 gamma Gamma xi0 qD T_far Pc rhoc".split()]]
    return [*heading(name, record), record.number("per_eta0", default=0.0),
            *(series(record, key, out) for key in ("top", "bottom", "internal", "residual", "logarithmic")),
            critical, constants(record, "helium_dilute", 6, out), constants(record, "methane", 2, out)]


def tension(name: str, row: Record, out: Source) -> list[object]:
    a, n = ([float(row.parse(key, text)) for text in row.items(key)] for key in ("a[N/m]", "n"))
    if not a or len(a) != len(n):
        row.fail("n", "it needs one number for each of a[N/m]")
    return [name, row.number("Tc[K]", 2, 3000), out.array("TensionCorrelation::Power", list(zip(a, n))),
            row.text("source")]


def write_transport(folder: Folder, out: Source, equations: list[tuple[str, str]]) -> None:
    """A correlation goes with the density of its compound's reference equation, so it needs one."""
    names = [name for name, _ in equations]
    for kind, read in (("viscosity", viscosity), ("conductivity", conductivity)):
        records = folder.json(f"transport/{kind}.json").children("correlations")
        out.table(f"{kind}_correlations", f"{kind.title()}Correlation",
                  [read(name, record, out) for name, record in by_compound(records, names)])
    rows = by_compound(folder.csv("transport/surface_tension.csv"), names)
    out.table("tension_correlations", "TensionCorrelation", [tension(name, row, out) for name, row in rows])
