"""The tables of charts.hpp. Interpolation needs their readings in rising order."""
from __future__ import annotations

from cpp_source import Source
from records import Folder


def write_weiss_chart(folder: Folder, out: Source) -> None:
    rows = folder.csv("charts/weiss.csv")
    headings = [key for key in rows[0].fields if key != "Tr"]
    Pr = [float(rows[0].parse("the heading", heading, 1e-3)) for heading in headings]
    if Pr != sorted(set(Pr)):
        rows[0].fail("the heading", "the reduced pressures must rise")
    Tr = [row.number("Tr", 0.1, 100) for row in rows]
    for row, this, last in zip(rows[1:], Tr[1:], Tr):
        if this <= last:
            row.fail("Tr", "it must be above that of the row before")
    out.table("weiss_Tr", "double", Tr)
    out.table("weiss_Pr", "double", Pr)
    out.table("weiss_chart", "std::span<const double>",
              [out.array("double", [row.number(key, 1e-6, default=0.0) for key in headings]) for row in rows])


def write_charts(folder: Folder, out: Source) -> None:
    write_weiss_chart(folder, out)
    for chart in ("edmister", "watson_smith"):
        readings: list[tuple[float, ...]] = []
        for row in folder.csv(f"charts/{chart}.csv"):
            reading = (row.number("Tr", 0.1, 100), row.number("Pr", 1e-3), row.number("value", 1e-6))
            if readings and reading[:2] <= readings[-1][:2]:
                row.fail("Pr", "the rows must rise in Tr, and along each isotherm in Pr")
            readings.append(reading)
        out.table(f"{chart}_chart", "ChartReading", readings)
