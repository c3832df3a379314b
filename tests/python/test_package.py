import ctypes
import sys

import pytest

import isenthalp
from isenthalp import Package, _abi, _curves


def test_a_package_describes_itself():
    gas = Package(["CH4", "124-38-9"])
    assert (gas.compounds, gas.model) == (("methane", "carbon dioxide"), "multifluid")
    assert gas.molar_masses == pytest.approx([0.016043, 0.04401], rel=1e-4)
    assert "Kunz" in gas.sources


def test_the_catalogues_and_the_version_are_the_librarys(run):
    assert "ethylene" in isenthalp.compounds() and "pr" in isenthalp.models()
    assert isenthalp.properties()[:2] == ("T", "P")
    assert isenthalp.version() in run("isenthalp", "--version").split()


def test_a_file_may_be_utf_16_and_its_model_overridden(tmp_path):
    file = tmp_path / "größe.xml"
    file.write_text('<package model="pr"><compound name="argon"/></package>', encoding="utf-16")
    assert [Package.from_file(file, model).model for model in (None, "srk")] == ["pr", "srk"]


def test_mistakes_name_their_place(tmp_path):
    (tmp_path / "bad.xml").write_text('<package>\n<compound name="methan"/></package>')
    with pytest.raises(isenthalp.InputError, match="bad.xml: line 2.*methane"):
        Package.from_file(tmp_path / "bad.xml")
    with pytest.raises(ValueError, match="null character"):
        Package("water\0ice")


def test_a_missing_library_is_named(run):
    script = ("import isenthalp\n"
              "try: isenthalp.version()\n"
              "except isenthalp.IsenthalpError as error: print(error)")
    assert "absent.so" in run("env", "ISENTHALP_LIBRARY=./absent.so", sys.executable, "-c", script)


def test_the_binding_agrees_with_the_header(run, tmp_path):
    facts = {f"ISH_{name}": value for name, value in vars(_abi).items()
             if name.isupper() and type(value) is int}
    facts |= {f"ISH_POINT_{kind.upper()}": index for index, kind in enumerate(_curves.KINDS)}
    facts |= {"ISH_WARN_HYDRATE": isenthalp.HydrateWarning.bit, "ISH_WARN_RANGE": isenthalp.RangeWarning.bit,
              "ISH_WARN_FREEZING": isenthalp.FreezingWarning.bit,
              "ISH_WARN_ACCURACY": isenthalp.AccuracyWarning.bit,
              "ISH_WARN_PHASE_EXCLUDED": isenthalp.PhaseExcludedWarning.bit}
    for name, struct in {"flash_spec": _abi.FlashSpec, "output": _abi.Output, "batch": _abi.Batch,
                         "point": _abi.Point}.items():
        facts[f"sizeof(ish_{name})"] = ctypes.sizeof(struct)
        for field, _ in struct._fields_:
            facts[f"offsetof(ish_{name}, {field})"] = getattr(struct, field).offset
    lines = [f'_Static_assert({fact} == {value}, "{fact}");' for fact, value in facts.items()]
    (tmp_path / "facts.c").write_text("\n".join(["#include <isenthalp/isenthalp.h>", *lines]))
    run("cc", "-fsyntax-only", "-Iplugin/include", tmp_path / "facts.c")
