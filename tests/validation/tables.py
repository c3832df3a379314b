"""The tables of docs/validation.md. Each function returns one, its heading first."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise, product
from statistics import fmean

from program import DATA, ROOT, Program, Row, column, parse, read

Table = list[list[str]]

ALONE = ["--single-phase"]
CUBICS = ["vdw", "rk", "srk", "api-srk", "pr"]
PATEL = {"A": "epstein", "B": "epstein-lit", "C": "virial", "D": "virial-lit"}
CP = "cp_dep[Btu/(lbmol*R)]"
CHART = "cp_dep_weiss[Btu/(lbmol*R)]"
JT = "jt[K/atm]"

# Tc in K and Pc in bar, from Weiss's table 2.
CRITICAL = {"methane": (190.72, 46.40861), "ethylene": (283.06, 51.16599), "ethane": (305.43, 48.83556),
            "propane": (369.97, 42.56823), "n-butane": (425.17, 37.96943)}


def differences(ours: Sequence[float], true: Sequence[float]) -> list[float]:
    return [abs(a - b) for a, b in zip(ours, true, strict=True)]


def percents(ours: Sequence[float], true: Sequence[float]) -> list[float]:
    return [100 * abs(a / b - 1) for a, b in zip(ours, true, strict=True)]


def summary(errors: Sequence[float], digits: int, worst: bool = False) -> str:
    """The mean, and the number of points in it unless that is all of them."""
    known = [error for error in errors if not math.isnan(error)]
    if not known:
        return "none"
    text = f"{fmean(known):.{digits}f}" + (f" / {max(known):.1f}" if worst else "")
    return text if len(known) == len(errors) else f"{text} ({len(known)} of {len(errors)})"


def reduced_state(fluid: str, tr: float, pr: float) -> Row:
    tc, pc = CRITICAL[fluid]
    return {"fluid": fluid, "T[K]": repr(tr * tc), "P[bar]": repr(pr * pc), "vf": "0"}


def overview(program: Program) -> Table:
    def grid(trs: Sequence[float], prs: Sequence[float]) -> list[Row]:
        return [reduced_state(*state) for state in product(["ethane", "propane", "n-butane"], trs, prs)]

    gas, dense = grid([1.05, 1.15, 1.3], [0.2, 0.5, 1]), grid([1.05, 1.15, 1.3], [2, 4, 8])
    liquid, boiling = grid([0.6, 0.75, 0.9], [1, 4]), grid([0.6, 0.7, 0.8, 0.9, 0.98], [1])
    measures = {"gas ρ": (gas, "rho"), "gas h_dep": (gas, "h_dep"), "gas Cp": (gas, "cp"),
                "dense ρ": (dense, "rho"), "dense h_dep": (dense, "h_dep"), "liquid ρ": (liquid, "rho"),
                "liquid Cp": (liquid, "cp"), "vapour pressure": (boiling, "P")}

    def predict(model: str) -> list[list[float]]:
        return [column(program.table(states, ["T[K]", "vf" if name == "P" else "P[bar]"], [name],
                                     ["--model", model]), name) for states, name in measures.values()]

    true = predict("reference")
    table = [["model", *measures]]
    for model in ["gerg2008", "lee-kesler", "bwr", *reversed(CUBICS), *PATEL.values()]:
        cells = [summary(percents(a, b), 2) for a, b in zip(predict(model), true)]
        table.append([f"`{model}`", *(cells[:3] + [""] * 5 if model in PATEL.values() else cells)])
    return table


def weiss(program: Program) -> Table:
    rows = read(DATA / "weiss-test.csv")
    states = [reduced_state(row["fluid"], float(row["Tr"]), float(row["Pr"])) for row in rows]
    options = ["--package", str(DATA / "weiss.xml"), "--model", "bwr", *ALONE]
    ours = program.table(states, ["T[K]", "P[bar]"], [CP, CHART], options)
    printed = [abs(deviation) for deviation in column(rows, "deviation[%]")]
    return [["", "mean / worst deviation, %"],
            ["Weiss, as printed", summary(printed, 2, worst=True)],
            ["Isenthalp", summary(percents(column(ours, CHART), column(ours, CP)), 2, worst=True)]]


def heat_capacity(program: Program) -> Table:
    rows = read(DATA / "heat-capacity.csv")

    def errors(model: str, name: str) -> str:
        ours = program.table(rows, ["T[C]", "P[atm]"], [name], ["--model", model])
        return summary(percents(column(ours, name), column(rows, CP)), 1, worst=True)

    models = ["reference", "lee-kesler", "pr", "srk", "epstein", "virial"]
    return [["method", "mean / worst error, %"], ["Weiss's chart", errors("pr", CHART)],
            *([f"`{model}`", errors(model, CP)] for model in models)]


def patel(program: Program) -> Table:
    rows = read(DATA / "compressibility.csv")
    fluids = list(dict.fromkeys(row["fluid"] for row in rows))
    table = [["method", *fluids, "mean", "mean of Patel's own"]]
    for method, model in [*PATEL.items(), ("", "bwr"), ("", "reference")]:
        package = ["--package", str(DATA / "patel.xml")] if method else []
        ours = program.table(rows, ["T[K]", "v[cm3/mol]"], ["Z"], [*package, "--model", model, *ALONE])
        errors = percents(column(ours, "Z"), column(rows, "Z"))
        by_fluid = [[e for e, row in zip(errors, rows) if row["fluid"] == fluid] for fluid in fluids]
        printed = summary(percents(column(rows, method), column(rows, "Z")), 2) if method else ""
        table.append([f"{method} `{model}`".strip(), *(summary(part, 2, worst=True) for part in by_fluid),
                      summary(errors, 2), printed])
    return table


def departures(program: Program) -> Table:
    rows = read(DATA / "compressibility.csv")
    names = ["h_dep", "s_dep", "cp", "jt"]

    def predict(model: str) -> list[Row]:
        return program.table(rows, ["T[K]", "v[cm3/mol]"], names, ["--model", model, *ALONE])

    true = predict("reference")
    table = [["model", *(f"`{name}`" for name in names)]]
    for model in [*PATEL.values(), "bwr", "pr"]:
        ours = predict(model)
        table.append([f"`{model}`", *(summary(percents(column(ours, n), column(true, n)), 1) for n in names)])
    return table


def joule_thomson(program: Program) -> Table:
    files = [("nitrogen", ROOT / "samples" / "data" / "nitrogen-joule-thomson.csv"),
             ("carbon dioxide", DATA / "carbon-dioxide-gas-joule-thomson.csv"),
             ("carbon dioxide", DATA / "carbon-dioxide-liquid-joule-thomson.csv")]
    sets = [[{**row, "fluid": fluid} for row in read(path)] for fluid, path in files]
    # The figures that Koppany gives: the trend for the gases, and the mean absolute error for the liquid.
    printed = {"vdw": (113.8, -5.7, 290.5), "rk": (29.7, -1.7, 36.5), "api-srk": (-77.7, -2.5, 33.5),
               "pr": (39.0, 3.9, 34.8)}
    table = [["model", "N2, K/atm", "CO2 gas, K/atm", "CO2 liquid, K/atm",
              "N2 trend, %", "CO2 gas trend, %", "CO2 liquid, %"]]
    for model in ["reference", "gerg2008", "lee-kesler", *printed, "epstein", "virial"]:
        package = ["--package", str(DATA / "koppany.xml")] if model in printed else []
        options = [*package, "--model", model, *ALONE]
        absolute, relative = ["", "", ""], ["", "", ""]
        for k, rows in enumerate(sets[:2] if model in PATEL.values() else sets):
            ours = column(program.table(rows, ["T[C]", "P[atm]"], [JT], options), JT)
            true = column(rows, JT)
            absolute[k] = summary(differences(ours, true), 4)
            if model in printed:
                trend = [100 * (a - b) / abs(b) for a, b in zip(ours, true)]
                relative[k] = f"{summary(trend if k < 2 else percents(ours, true), 1)} [{printed[model][k]}]"
        table.append([f"`{model}`", *absolute, *relative])
    return table


def inversion(program: Program) -> Table:
    rows = read(DATA / "inversion.csv")
    fluids = list(dict.fromkeys(row["fluid"] for row in rows))

    def error(model: str, fluid: str) -> str:
        traced = parse(program.run(["curve", "inversion", "--fluid", fluid, "--units", "metric",
                                    "--model", "pr" if model == "miller" else model]))
        line = [row for row in traced if row["model"] == model and row["kind"] == "inversion"]
        kelvins = [t + 273.15 for t in column(line, "T[C]")]
        segments = list(pairwise(zip(kelvins, column(line, "P[bar]"))))

        def pressure(t: float) -> float:
            """In bar; zero beyond the ends of the curve."""
            for (t0, p0), (t1, p1) in segments:
                if t1 <= t <= t0:
                    return p0 + (p1 - p0) * (t - t0) / (t1 - t0)
            return 0.0

        points = [row for row in rows if row["fluid"] == fluid]
        true = column(points, "P[bar]")
        misses = differences([pressure(t) for t in column(points, "T[K]")], true)
        return summary([100 * miss / max(true) for miss in misses], 1)

    models = ["reference", "miller", "lee-kesler", "srk", "pr", "rk", "vdw"]
    return [["model", *fluids], *([f"`{model}`", *(error(model, f) for f in fluids)] for model in models)]


def choked_flow(program: Program) -> Table:
    """Each nozzle is a valve of FL = 1, whose Kv is that of its narrowest area."""
    kv_per_area = 3600 * math.sqrt(2e5 / 999.1)
    water = [row | {"fluid": "water", "contraction": "1"} for row in read(DATA / "choked-water.csv")]

    def subcooled(low: float, high: float) -> list[Row]:
        return [row for row in water if low < float(row["subcooling[K]"]) <= high]

    groups = {"Marviken, water, saturated": [row | {"vf": "0"} for row in subcooled(-1, 0)],
              "Marviken, up to 10 K subcooled": subcooled(0, 10),
              "Marviken, more subcooled": subcooled(10, 99),
              "Hammer, liquid CO2": [row | {"fluid": "carbon dioxide"}
                                     for row in read(DATA / "choked-carbon-dioxide.csv")]}
    names = ["requiredKv", "standardKv", "equilibriumKv"]
    table = [["measurements", "points", *(f"`{name}`" for name in names)]]
    for title, rows in groups.items():
        back_pressure = "1atm" if rows[0]["fluid"] == "water" else "6bar"
        sized = program.table(rows, ["P[Pa]", "vf" if "vf" in rows[0] else "T[K]"], names,
                              [f"P_out={back_pressure}", "flow=1000kg/s", "FL=1"])
        measured = [flux / share
                    for flux, share in zip(column(rows, "flux[kg/(m2*s)]"), column(rows, "contraction"))]
        trends = [fmean(1000 * kv_per_area / kv / flux - 1 for kv, flux in zip(column(sized, name), measured))
                  for name in names]
        table.append([title, str(len(rows)), *(f"{100 * trend:+.0f}" for trend in trends)])
    return table


TABLES: dict[str, Callable[[Program], Table]] = {
    make.__name__: make
    for make in (overview, weiss, heat_capacity, patel, departures, joule_thomson, inversion, choked_flow)
}
