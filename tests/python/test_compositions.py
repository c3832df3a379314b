"""Fluids in the user's words, and datums."""
import pickle
import warnings

import numpy as np
import pytest

import isenthalp


def test_every_form_gives_the_same_fractions():
    lpg = isenthalp.Package(["propane", "n-butane"], "pr")
    moles = np.array([60, 40]) / lpg.molar_masses
    x = moles / moles.sum()
    for given in (x, 100 * x, {"C3": 100 * x[0], "n-C4": 100 * x[1]}, "propane=60 wt%, n-butane=40 wt%",
                  {"C3": "60 wt%", "nC4": "balance"}, lpg.mole_fractions([60, 40], basis="mass"),
                  lpg.mole_fractions({"C3": 0.6, "nC4": 0.4}, basis="mass")):
        assert lpg.flash(given, T=300, P=1e5, props="x")["x"] == pytest.approx(x, rel=1e-12)


def test_arrays_of_amounts():
    gas = isenthalp.Package(["air", "CO2"], "pr")
    x = gas.mole_fractions({"air": 100, "CO2 [ppm]": [[400, 800]]})
    assert x.shape == (1, 2, 4) and x[0, :, 3] == pytest.approx([4e-4, 8e-4])
    with pytest.warns(isenthalp.NormalizedWarning, match="between 50 and 80"):
        scaled = gas.mole_fractions({"N2": [40, 70], "O2": 10}, normalize=True)
    assert scaled[:, 0] == pytest.approx([0.8, 0.875])
    with pytest.raises(isenthalp.InputError, match="composition 1: .* sum to 80"):
        gas.flash({"N2": [90, 70], "O2": 10}, T=300, P=1e5)
    with pytest.warns(isenthalp.FailureWarning):
        assert gas.flash({"N2": [90, 70], "O2": 10}, T=300, P=1e5, errors="warn").ok.tolist() == [True, False]


def test_a_package_remembers_its_fluid(root):
    for fluid in ("R410A", "C1=60%,C7+(M=225 SG=0.9)=40%", {"C1": 90, "C2": 10},
                  root / "samples/data/well-analysis.csv"):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", isenthalp.IsenthalpWarning)
            package = isenthalp.Package(fluid)
            copy = pickle.loads(pickle.dumps(package))
            assert copy.flash(T=330, P=3e6)["rho"] == package.flash(fluid, T=330, P=3e6)["rho"]


def test_a_plus_fraction_has_one_mole_fraction():
    oil = isenthalp.Package("C1=60%,C7+(M=225 SG=0.9)=40%")
    states = oil.flash(T=350, P=5e6, props=["x_liquid:C7+", "x_liquid"])
    assert states["x_liquid:C7+"] == pytest.approx(1 - states["x_liquid"][0])


def test_assumptions_are_warnings():
    with pytest.warns(isenthalp.IsenthalpWarning, match="typical sweet gas"):
        isenthalp.Package("gas(SG=0.65)")


@pytest.mark.parametrize("fluid", ["R134a", ["R134a"], "R410A"])
def test_the_datum_of_refrigerant_tables(fluid):
    liquid = isenthalp.Package(fluid, datum="iir").flash(T="0 C", vf=0, props=["h[kJ/kg]", "s[kJ/kg K]"])
    assert list(liquid.values()) == pytest.approx([200, 1], rel=1e-6)
    assert liquid.datum == "iir" and "datum='iir'" in repr(liquid)


def test_an_enthalpy_from_tables_is_doubted():
    with pytest.warns(isenthalp.DatumWarning, match="datum iir gives liquid at 280 K"):
        isenthalp.Package("CO2").flash(P=60e5, h=["-250 kJ/kg", "214.5118 kJ/kg"])
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        liquid = isenthalp.Package("CO2", datum="iir").flash(P=60e5, h="214.5118 kJ/kg")
    assert liquid["T"] == pytest.approx(280)
