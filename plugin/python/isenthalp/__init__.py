"""Real-fluid properties, flashes, throttling and valve sizing. Numbers without a unit are molar SI.

>>> import isenthalp
>>> ethylene = isenthalp.Package("ethylene", model="pr")
>>> round(ethylene.throttle(T="60 F", P="1000 psia", P_out="200 psia")["vf_out"], 2)
0.57
"""
from ._catalog import blends, compounds, datums, models, properties, version
from ._curves import Curve
from ._errors import (AccuracyWarning, CalculationError, DatumWarning, FailureWarning, FreezingWarning,
                      HydrateWarning, InputError, IsenthalpError, IsenthalpWarning, NormalizedWarning,
                      OperationWarning, PhaseExcludedWarning, RangeWarning, UnavailableWarning,
                      UnsupportedError)
from ._package import Package
from ._states import States

__all__ = [
    "AccuracyWarning", "CalculationError", "Curve", "DatumWarning", "FailureWarning", "FreezingWarning",
    "HydrateWarning", "InputError", "IsenthalpError", "IsenthalpWarning", "NormalizedWarning",
    "OperationWarning", "Package", "PhaseExcludedWarning", "RangeWarning", "States", "UnavailableWarning",
    "UnsupportedError", "blends", "compounds", "datums", "models", "properties", "version",
]

# A pickle names its class by module, and must outlive the private ones.
Package.__module__ = States.__module__ = __name__
