import re
from xml.etree import ElementTree

import pytest

import isenthalp

FLOWSHEET = "plugin/schema/flowsheet.xsd"
PACKAGE = "plugin/schema/package.xsd"


def declared(schema, type_name, tag):
    (definition,) = ElementTree.parse(schema).findall(f"*[@name='{type_name}']")
    return {item.get("name") or item.get("value") for item in definition.findall(f".//{{*}}{tag}")}


def test_the_samples_and_the_first_releases_files_are_valid(root, run):
    files = [*root.glob("samples/**/*.xml"), *root.glob("tests/compatibility/*/*.xml")]
    for schema, element in (FLOWSHEET, "flowsheet"), (PACKAGE, "package"):
        chosen = [file for file in files if ElementTree.parse(file).getroot().tag == element]
        assert chosen
        run("xmllint", "--noout", "--schema", schema, *chosen)


@pytest.mark.parametrize("right, wrong", [
    ("outletPressure", "outletPresure"), ('"60 F"', '"60"'), ('"pr"', '"peng"'), ('"valve"', '"pump"'),
    ('"V-1"', '"pipeline"'), ("<compound", "<component"),
])
def test_mistakes_are_invalid(root, run, tmp_path, right, wrong):
    sample = (root / "samples/ethylene-letdown.xml").read_text()
    (tmp_path / "wrong.xml").write_text(sample.replace(right, wrong))
    with pytest.raises(AssertionError, match="fails to validate"):
        run("xmllint", "--noout", "--schema", FLOWSHEET, tmp_path / "wrong.xml")


def test_the_schemas_have_the_librarys_models_units_ports_and_inputs(root, run):
    assert declared(root / PACKAGE, "model", "enumeration") == set(isenthalp.models())
    listing = run("isenthalp", "list", "unit-types")
    assert declared(root / FLOWSHEET, "unitType", "enumeration") == set(re.findall(r"(?m)^(\w+):", listing))
    attributes = set(re.findall(r"(?m)^ +(\w+) +(?:inlet|outlet|input) ", listing))
    assert declared(root / FLOWSHEET, "unit", "attribute") == attributes | {"name", "description", "type"}
