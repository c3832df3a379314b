<!-- Koppany (2014), illustration 2. The velocity is supersonic, which the valve points out; the pressures
     are not his, and do not affect the temperature. -->
<flowsheet version="1" title="An ideal gas speeds up"
           description="From rest at 700 R to 1600 ft/s, the gas cools to 488 R.">
  <package model="ideal">
    <compound name="ideal air" M="29 g/mol" Tc="132.5 K" Pc="37.9 bar" omega="0.035">
      <cp unit="Btu/(lbmol*R)" a="7"/>
    </compound>
  </package>
  <stream name="reservoir" T="700 R" P="100 psia" flow="3600 lb/h"/>
  <unit name="V-1" type="valve" inlet="reservoir" outlet="jet" outletPressure="14.7 psia"
        outletVelocity="1600 ft/s"/>
</flowsheet>
