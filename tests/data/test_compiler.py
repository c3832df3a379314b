"""The build step that compiles thermo/data takes good figures, and names the place and cause of bad ones."""
import csv
import shutil
import subprocess
import sys

import pytest

CATALOGUE = "compounds/compounds.csv"
NITROGEN = "reference/nitrogen.json"


@pytest.fixture
def data(root, tmp_path):
    return shutil.copytree(root / "thermo/data", tmp_path / "data")


def compile_tables(data, part="published"):
    output = data.parent / f"{part}.cpp"
    done = subprocess.run([sys.executable, "-B", data / "compiler/compile_tables.py", part, data, output],
                          capture_output=True, encoding="utf-8")
    assert (done.returncode == 0) == output.exists() == (done.stderr == ""), done.stderr
    return done.stderr or output.read_text()


def change(file, old, new):
    """Returns the number of the line that changed."""
    text = file.read_text(encoding="utf-8")
    file.write_text(text.replace(old, new, 1), encoding="utf-8")
    return text[:text.index(old)].count("\n") + 1


@pytest.mark.parametrize("name, old, new, cause", [
    (CATALOGUE, "190.564,4599200", "19O.564,4599200", "Tc[K]: '19O.564' is not a number"),
    (CATALOGUE, "190.564,4599200", "nan,4599200", "Tc[K]: 'nan' is not a number"),
    (CATALOGUE, "190.564,4599200", ",4599200", "Tc[K]: a value is needed"),
    (CATALOGUE, "190.564,4599200", "190,564,4599200", "a cell that holds a comma needs quotation marks"),
    (CATALOGUE, "190.564,4599200", '"190.564,4599200', "the quotation marks do not match"),
    (CATALOGUE, "4599200", "45.992", "Pc[Pa]: 45.992 is not between 10000 and 1e+09; check the unit"),
    (CATALOGUE, "4599200", "45992000", "Pc Vc / (R Tc) comes to 2.86"),
    (CATALOGUE, "74-82-8", "74-28-8", "cas: 74-28-8 has the wrong check digit"),
    (CATALOGUE, "nitrogen,N2", "nitrogen,ch4", "aliases: 'ch4' is already at "),
    (CATALOGUE, ",hydrate_former,", ",hydrate,", "traits: 'hydrate' is not one of aqueous, "),
    (CATALOGUE, "0.008449 648.0", "0.008449", "cp_einstein: '0.008449' is not two numbers"),
    (CATALOGUE, ",4.0016,", ",0.40016,", "which no gas has"),
    (CATALOGUE, ",4.0016,", ",33.3,", "too much for 5 atoms"),
    (CATALOGUE, ",111.667,", ",11.1667,", "Tb[K]: Tc, Pc and omega put it near 11"),
    (CATALOGUE, ",111.667,", ",211.667,", "must be below Tc, which is 190.564 K"),
    ("compounds/blends.csv", "r22=53;", "r22=35;", "composition: it sums to 82, not to 100"),
    ("compounds/blends.csv", "r22=53;", "r220=53;", f"composition: 'r220' is not in {CATALOGUE}"),
    ("compounds/eppr78_groups.csv", "CH4 1", "CH5 1", "groups: 'CH5' is not in pairs/eppr78.csv"),
    ("pairs/kij_soave.csv", "methane,nitrogen", "methane,nitrogem", f"j: 'nitrogem' is not in {CATALOGUE}"),
    ("pairs/kij_soave.csv", "methane,nitrogen", "methane,methane", "methane is paired with itself"),
    ("pairs/ploecker.csv", "methane,ethylene", "ethane,methane", "the pair of ethane and methane is already"),
    ("compounds/bwr.csv", "propane,", "methane,", "compound: methane is already at "),
    ("gerg2008/pairs.csv", "methane,nitrogen", "nitrogen,methane", "j: it must come after i"),
    ("gerg2008/pairs.csv", ",generalized", ",general", "departure: 'general' is not in departures.json"),
    ("charts/edmister.csv", "1,0.2,1.313", "1,0.02,1.313", "the rows must rise"),
    (NITROGEN, '"M": ', '"M" ', "Expecting ':' delimiter"),
])
def test_a_bad_line_is_named(data, name, old, new, cause):
    line = change(data / name, old, new)
    message = compile_tables(data)
    assert message.startswith(f"{data / name}:{line}: error: ")
    assert cause in message


@pytest.mark.parametrize("old, new, cause", [
    ('"gaussian"', '"gausian"', "residual.gausian: there is no such field"),
    ('"gaussian"', '"power"', "power: it is given twice"),
    ('"d": [1, 1, 2,', '"d": [1, 2,', "residual.power.d: it has 5 numbers, but n has 6"),
    ('"d": [1, 1, 2,', '"d": [1, 1.5, 2,', "residual.power.d: 1.5 is not a whole number from 0 to 15"),
    ('"Tmin"', '"T_min"', "validity.Tmin: a value is needed"),
    ('"theta": [3364.011]', '"theta": 3364.011', "ideal.planck_einstein.theta: a list of numbers is needed"),
])
def test_a_bad_coefficient_is_named(data, old, new, cause):
    change(data / NITROGEN, old, new)
    assert compile_tables(data) == f"{data / NITROGEN}: error: {cause}\n"


def test_an_equation_without_its_saturation_line_builds_only_what_fits_one(data):
    (data / "saturation/nitrogen.json").unlink()
    assert '.compound = "nitrogen"' in compile_tables(data)
    assert f"fit_superancillaries 'nitrogen' {data}" in compile_tables(data, "saturation")


def test_a_new_row_becomes_cpp_in_si(data, root, run):
    with open(data / CATALOGUE, encoding="utf-8") as file:
        heading = next(line for line in file if not line.startswith("#")).strip().split(",")
    row = {"name": "new", "M[g/mol]": "58.07914", "Tc[K]": "508.1", "Pc[Pa]": "4.7e6", "Vc[m3/mol]": "2.1e-4",
           "omega": "0.3", "source": 'B\u00fccker, "quoted" \\', "cp_c0": "4", "cp_source": "a guess"}
    with open(data / CATALOGUE, "a", encoding="utf-8", newline="") as file:
        csv.DictWriter(file, heading).writerow(row)
    source = data.parent / "check.cpp"
    source.write_text(compile_tables(data) + r"""
        int main() {
            const auto& row = isenthalp::thermo::compound_rows().back();
            return row.M != 0.05807914 || row.T_triple == row.T_triple ||
                   std::string_view(row.source) != "B\u00fccker, \"quoted\" \\";
        }""")
    run("c++", "-std=c++20", "-I", root, source, "-o", data.parent / "check")
    run(data.parent / "check")


def test_a_file_that_a_spreadsheet_saved_gives_the_same_tables(data):
    before = compile_tables(data)
    file = data / "pairs/kij_soave.csv"
    with open(file, encoding="utf-8", newline="") as text:
        rows = list(csv.reader(text))
    width = max(map(len, rows))
    with open(file, "w", encoding="utf-8-sig", newline="") as text:
        csv.writer(text, quoting=csv.QUOTE_ALL).writerows(row + [""] * (width - len(row)) for row in rows)
    assert compile_tables(data) == before
