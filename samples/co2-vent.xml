<flowsheet version="1" title="Carbon dioxide vent"
           description="Dense CO2 is let down to a header just above its triple point, then vented as gas and dry ice.">
  <stream name="pipeline" fluid="carbon dioxide" T="20 C" P="100 bar" flow="5 t/h"/>
  <unit name="V-1" type="valve" inlet="pipeline" outlet="header" outletPressure="8 bar"/>
  <unit name="V-2" type="valve" inlet="header" outlet="vent" outletPressure="1 atm" minimumTemperature="-46 C"/>
</flowsheet>
