<flowsheet version="1" title="Version 1" description="Every element of version 1">
  <package file="package.xml"/>
  <stream name="pipeline" fluid="ethylene" T="40 F" P="1000 psia" flow="10000 lb/h"/>
  <unit name="E-1" type="heater" inlet="pipeline" outlet="warmed"/>
  <hold name="TC-1" heater="E-1" stream="warmed" T="60 F"/>
  <unit name="V-1" type="valve" inlet="warmed" outlet="letdown" outletPressure="200 psia" Kv="20" FL="0.9" xT="0.7"/>
  <unit name="D-1" type="separator" inlet="letdown" vapor="gas" liquid="liquid"/>
  <unit name="M-1" type="mixer" inlet1="gas" inlet2="recycle" outlet="header"/>
  <unit name="S-1" type="splitter" inlet="header" outlet1="recycle" outlet2="product" fraction="0.5"/>
  <estimate name="recycle" fluid="ethylene=100%" P="200 psia" vf="1" flow="5000 lb/h"/>
</flowsheet>
