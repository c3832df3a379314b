<!-- Koppany (2014), illustration 3, with his constants. He also works it with the model lee-kesler. -->
<flowsheet version="1" title="Ethylene enters two phases">
  <package file="packages/koppany-ethylene.xml"/>
  <stream name="inlet" T="60 F" P="1000 psia" flow="1 lbmol/h"/>
  <unit name="V-1" type="valve" inlet="inlet" outlet="outlet" outletPressure="200 psia"/>
</flowsheet>
