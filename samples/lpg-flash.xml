<flowsheet version="1" title="LPG flash" description="Liquid LPG flashes across a valve into a drum.">
  <package model="pr">
    <compound name="ethane"/>
    <compound name="propane"/>
    <compound name="n-butane"/>
  </package>
  <stream name="storage" fluid="ethane=0.05, propane=0.6, n-butane=0.35" T="30 C" P="15 bar" flow="20 t/h"/>
  <unit name="V-1" type="valve" inlet="storage" outlet="flashed" outletPressure="3 bar" Kv="25" FL="0.9"/>
  <unit name="D-1" type="separator" inlet="flashed" vapor="flash gas" liquid="cold liquid"/>
</flowsheet>
