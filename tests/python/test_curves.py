import pytest

import isenthalp
from isenthalp import Package


def landmark(curve, kind):
    (point,) = curve.landmarks[curve.landmarks["kind"] == kind]
    return point


def test_the_inversion_curve_of_van_der_waals_has_its_closed_form():
    fluid = Package.from_xml(
        '<package model="vdw"><compound name="nitrogen" Tc="126 K" Pc="34 bar"/></package>')
    curve = fluid.curve("inversion")
    Tr, Pr = curve.points["T"] / 126, curve.points["P"] / 34e5
    assert len(Tr) > 10
    assert Pr == pytest.approx(24 * (3 * Tr) ** 0.5 - 12 * Tr - 27, abs=1e-5)
    assert landmark(curve, "max_inversion_pressure")["P"] == pytest.approx(9 * 34e5)
    assert landmark(curve, "boyle")["T"] == pytest.approx(27 / 8 * 126)

    miller = fluid.curve("miller").points
    Tr, Pr = miller["T"] / 126, miller["P"] / 34e5
    assert Pr == pytest.approx(24.21 - 18.54 / Tr - 0.825 * Tr**2, abs=1e-5)


def test_the_envelope_agrees_with_the_flash():
    gas, feed = Package(["methane", "propane"], model="pr"), {"methane": 0.8, "propane": 0.2}
    envelope = gas.curve("envelope", feed)
    points = envelope.points
    dew = points[(points["kind"] == "dew") & (points["P"] > 1e5) & (points["P"] < 4e6)]
    assert len(dew) > 3 and dew["stable"].all()
    assert gas.flash(feed, P=dew["P"], vf=1)["T"] == pytest.approx(dew["T"], abs=1e-4)
    assert landmark(envelope, "cricondenbar")["P"] >= points["P"].max() * (1 - 1e-9)


def test_bad_requests_get_their_cause():
    with pytest.raises(isenthalp.InputError, match="envelope"):
        Package("argon").curve("envelop")
    with pytest.raises(isenthalp.InputError, match="one composition"):
        Package("argon").curve("envelope", [[1], [1]])
