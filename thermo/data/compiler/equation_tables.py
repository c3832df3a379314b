"""The tables of equations.hpp, and the checks that their coefficients must pass."""
from __future__ import annotations

import math

from compound_tables import by_compound
from cpp_source import Code, Source
from records import DataError, Folder, Record, Unique

# Each kind of term has these coefficients besides n, d and t: those of its DensityShape, and those of its
# TemperatureShape.
TERM_KINDS = {
    "power": ("", ""),
    "exponential": ("l", ""),
    "double_exponential": ("c l", "h m"),
    "gaussian": ("eta epsilon", "beta gamma"),
    "gao": ("eta epsilon", "beta gamma b"),
    "gerg_exponential": ("eta epsilon beta gamma", ""),
}
PAIR_KINDS = ("departure", "fitted", "rule", "estimate")
HIGHEST_WHOLE_POWER = 15  # see whole_power in models/multiparameter/terms.hpp
SERIES_LENGTH = 24  # of SaturationFit::Series


def terms(block: Record, out: Source) -> Code:
    rows = []
    for kind, (in_density, in_temperature) in TERM_KINDS.items():
        for term in block.columns(kind, f"n d t {in_density} {in_temperature}"):
            for name in ("d", "l"):
                if term.get(name, 0) not in range(HIGHEST_WHOLE_POWER + 1):
                    block.fail(f"{kind}.{name}",
                               f"{term[name]:g} is not a whole number from 0 to {HIGHEST_WHOLE_POWER}")
            density = {name: term[name] for name in ["d", *in_density.split()]}
            if kind == "exponential":
                density = dict(d=term["d"], c=1 if term["l"] else 0, l=term["l"])
            rows.append((term["n"], density, {name: term[name] for name in ["t", *in_temperature.split()]}))
    if not rows:
        block.fail("power", f"terms are needed, under one of {', '.join(TERM_KINDS)}")
    return out.array("Term", rows)


def plain_terms(block: Record, key: str, names: str, element: str, out: Source) -> Code:
    return out.array(element, block.columns(key, names))


def reference_equation(file: Record, out: Source) -> dict[str, object]:
    validity, ideal, residual = file.child("validity"), file.child("ideal"), file.child("residual")
    T_reducing = file.number("T_reducing", 2, 3000)
    T_min = validity.number("Tmin", 1, T_reducing)
    return dict(
        compound=file.text("compound"), source=file.text("source"), M=file.number("M", 1e-3, 5),
        R=file.number("R", 8.3, 8.33), T_reducing=T_reducing,
        rho_reducing=file.number("rho_reducing", 100, 1e5),
        T_min=T_min, T_max=validity.number("Tmax", T_min, 1e4), P_max=validity.number("Pmax", 1e5, 1e11),
        extrapolates_to_tau=validity.number("extrapolates_to_tau", 1, 10, default=math.inf),
        ln_tau_coefficient=ideal.number("a3"), tau_ln_tau_coefficient=ideal.number("a4", default=0.0),
        einstein=plain_terms(ideal, "planck_einstein", "n theta", "EinsteinTerm", out),
        ideal_powers=plain_terms(ideal, "power", "n t", "ReferenceEquation::IdealPower", out),
        terms=terms(residual, out),
        non_analytic=plain_terms(residual, "non_analytic", "n a b beta A B C D", "NonAnalyticTerm", out))


def write_reference_equations(folder: Folder, out: Source, names: list[str]) -> list[tuple[str, str]]:
    """Returns each equation's compound and file, in the order of the table."""
    files = {file: folder.json(file) for file in folder.json_files("reference")}
    file_of = {name: file for (name, _), file in zip(by_compound(list(files.values()), names), files)}
    equations = [(name, file_of[name]) for name in names if name in file_of]
    out.table("reference_equations", "ReferenceEquation",
              [reference_equation(files[file], out) for _, file in equations])
    return equations


def saturation_piece(piece: Record) -> tuple[object, ...]:
    series = {key: piece.numbers(key) for key in ("ln_P", "rho_liquid", "ln_rho_vapour")}
    for key, coefficients in series.items():
        if len(coefficients) > SERIES_LENGTH:
            piece.fail(key, f"a series has at most {SERIES_LENGTH} coefficients")
    return (piece.number("s_low", 0), piece.number("s_high", piece.number("s_low")), *series.values())


def write_saturation_fits(folder: Folder, out: Source, equations: list[tuple[str, str]]) -> None:
    rows = []
    for compound, equation_file in equations:
        name = equation_file.replace("reference/", "saturation/", 1)
        if not (folder.root / name).is_file():
            raise DataError(f"{folder.root / equation_file}: error: it has no saturation line. Build the "
                            "target fit_superancillaries, and run: "
                            f"fit_superancillaries '{compound}' {folder.root / name}")
        file = folder.json(name)
        critical = file.child("critical")
        pieces = [saturation_piece(piece) for piece in file.children("pieces")]
        rows.append((critical.number("T", 2, 3000), critical.number("P", 1e4, 1e9),
                     critical.number("rho", 100, 1e5), out.array("SaturationFit::Piece", pieces)))
    out.table("saturation_fits", "SaturationFit", rows)


def melting_part(part: Record, out: Source) -> tuple[object, ...]:
    offset = part.name("form", ("ratio", "offset"), "the forms ratio and offset") == "offset"
    return (part.number("Tfrom", 1, 3000), part.number("Tto", 1, 3000), Code("true" if offset else "false"),
            part.number("T0", 1, 3000), part.number("P0"),
            plain_terms(part, "terms", "a t", "MeltingLine::Part::Power", out))


def write_melting_lines(folder: Folder, out: Source, names: list[str]) -> None:
    out.table("melting_lines", "MeltingLine", [
        (name, line.text("source"),
         out.array("MeltingLine::Part", [melting_part(part, out) for part in line.children("parts")]))
        for name, line in by_compound(folder.json("melting.json").children("lines"), names)])


def departure_functions(folder: Folder, model: str, out: Source) -> dict[str, list[object]]:
    """The last two members of a MixingRule, by the function's name."""
    seen = Unique()
    departures: dict[str, list[object]] = {}
    for record in folder.json(f"{model}/departures.json").children("departures"):
        seen.add(record, "name", record.text("name"), record.text("name"))
        departures[record.text("name")] = [terms(record.child("terms"), out),
                                           record.number("extrapolates_to_tau", 1, 10, default=math.inf)]
    return departures


def mixing_rule(row: Record, departures: dict[str, list[object]], swapped: bool = False) -> list[object]:
    beta_v, gamma_v, beta_T, gamma_T = (row.number(key, 0.1, 10)
                                        for key in ("beta_v", "gamma_v", "beta_T", "gamma_T"))
    if swapped:
        beta_v, beta_T = 1 / beta_v, 1 / beta_T
    rule: list[object] = [beta_v, gamma_v, beta_T, gamma_T]
    if row.has("F") or row.has("departure"):
        rule += [row.number("F"), *departures[row.name("departure", departures, "departures.json")]]
    return rule


def gerg_component(record: Record, out: Source) -> dict[str, object]:
    ideal = record.child("ideal")
    return dict(
        compound=record.text("compound"), M=record.number("M", 1e-3, 5), Tc=record.number("Tc", 2, 3000),
        rhoc=record.number("rhoc", 100, 1e5), ln_tau_coefficient=ideal.number("a3"),
        sinh=plain_terms(ideal, "sinh", "n theta", "gerg::Component::Hyperbolic", out),
        cosh=plain_terms(ideal, "cosh", "n theta", "gerg::Component::Hyperbolic", out),
        terms=terms(record.child("residual"), out))


def write_gerg(folder: Folder, out: Source, names: list[str]) -> None:
    components = dict(by_compound(folder.json("gerg2008/components.json").children("components"), names))
    out.table("gerg::components", "gerg::Component",
              [gerg_component(record, out) for record in components.values()])

    seen, departures, pairs = Unique(), departure_functions(folder, "gerg2008", out), []
    for row in folder.csv("gerg2008/pairs.csv"):
        i, j = (list(components).index(row.name(key, components, "components.json")) for key in "ij")
        if i >= j:
            row.fail("j", "it must come after i in components.json")
        seen.add(row, "j", (i, j), f"the pair of {row.text('i')} and {row.text('j')}")
        pairs.append((i, j, mixing_rule(row, departures)))
    out.table("gerg::pairs", "PublishedPair", pairs)


def write_multifluid(folder: Folder, out: Source, equations: list[tuple[str, str]]) -> None:
    position = {name: k for k, (name, _) in enumerate(equations)}
    seen, departures, pairs = Unique(), departure_functions(folder, "multifluid", out), {}
    for row in folder.csv("multifluid/pairs.csv"):
        i, j = (position[row.name(key, position, "the folder reference")] for key in "ij")
        if i == j:
            row.fail("j", f"{row.text('i')} is paired with itself")
        key = min(i, j), max(i, j)
        seen.add(row, "j", key, f"the pair of {row.text('i')} and {row.text('j')}")
        fitted = row.name("kind", PAIR_KINDS, ", ".join(PAIR_KINDS)) in ("departure", "fitted")
        pair = (*key, mixing_rule(row, departures, swapped=i > j), Code(str(fitted).lower()),
                row.text("source"))
        if not row.has("implausible"):
            pairs[key] = pair
    out.table("multifluid_pairs", "PublishedPair", [pairs[key] for key in sorted(pairs)])
