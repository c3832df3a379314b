<!-- Koppany (2014), illustration 5. -->
<flowsheet version="1" title="Throttling calorimeter"
           description="The temperature of a throttled sample gives the quality of the steam in the line.">
  <package model="reference" datum="steam-table"><compound name="water"/></package>
  <stream name="sample" T="220 F" P="14.7 psia" flow="50 lb/h"/>
  <unit name="C-1" type="calorimeter" reading="sample" line="steam main" linePressure="34.7 psia"/>
</flowsheet>
