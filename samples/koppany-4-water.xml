<!-- Koppany (2014), illustration 4. The last pressure is that of saturation at 220 F. -->
<flowsheet version="1" title="Water warms, then flashes">
  <package model="reference" datum="steam-table"><compound name="water"/></package>
  <stream name="6000 psia" T="250 F" P="6000 psia" flow="1000 lb/h"/>
  <unit name="V-1" type="valve" inlet="6000 psia" outlet="4000 psia" outletPressure="4000 psia"/>
  <unit name="V-2" type="valve" inlet="4000 psia" outlet="500 psia" outletPressure="500 psia"/>
  <unit name="V-3" type="valve" inlet="500 psia" outlet="flashed" outletPressure="17.201 psia"/>
</flowsheet>
