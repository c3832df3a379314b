<package model="pr" defaultKij="zero" volumeShift="none" description="Every element of version 1">
  <compound name="ethylene" Tc="282.36 K" Pc="729.8 psia" omega="0.0868" Vc="124 cm3/mol" idealGas="api">
    <lennardJones epsilon="199.2 K" b0="116.7 cm3/mol"/>
  </compound>
  <compound name="made-up gas" formula="X2" M="29 g/mol" Tc="132.5 K" Pc="37.9 bar" omega="0.035">
    <cp unit="Btu/(lbmol*R)" a="7" b="0" Tmin="100 K" Tmax="1000 K"/>
    <bwr units="atm-L-mol-K" A0="1.2" B0="0.046" C0="5900" a="0.015" b="0.002" c="550" alpha="0.0003" gamma="0.0075"/>
  </compound>
  <kij a="ethylene" b="made-up gas" value="0.02"/>
</package>
