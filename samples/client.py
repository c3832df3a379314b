"""Throttles ethylene through the Python package."""
import isenthalp

ethylene = isenthalp.Package("ethylene", model="pr")
letdown = ethylene.throttle(T="60 F", P="1000 psia", P_out="200 psia")
print(f"{letdown['T_out']:.1f} K, {100 * letdown['vf_out']:.0f} % vapour")
