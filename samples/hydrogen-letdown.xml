<flowsheet version="1" title="Hydrogen let-down"
           description="Hydrogen is above its inversion temperature, so it warms as it is throttled.">
  <stream name="tank" fluid="hydrogen" T="25 C" P="700 bar" flow="60 g/s"/>
  <unit name="V-1" type="valve" inlet="tank" outlet="vent" outletPressure="1 bar"/>
</flowsheet>
