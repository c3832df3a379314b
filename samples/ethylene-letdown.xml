<!-- With Peng-Robinson, 57 % of the outlet is vapour; the reference equation gives 54 %. -->
<flowsheet version="1" title="Ethylene let-down"
           description="Dense ethylene from a pipeline is throttled to 200 psia, and comes out cold and wet.">
  <package model="pr"><compound name="ethylene"/></package>
  <stream name="pipeline" fluid="ethylene" T="60 F" P="1000 psia" flow="10000 lb/h"/>
  <unit name="V-1" type="valve" inlet="pipeline" outlet="letdown" outletPressure="200 psia"/>
</flowsheet>
