<flowsheet version="1" title="Expansion valve of an air conditioner"
           description="Subcooled R410A is let down to the evaporator's temperature. h and s are those of refrigerant tables.">
  <package datum="iir">
    <compound name="R410A"/>
  </package>
  <stream name="from condenser" T="40 C" P="27.3 bar" flow="220 kg/h"/>
  <unit name="TXV" type="valve" inlet="from condenser" outlet="to evaporator" outletTemperature="5 C"/>
</flowsheet>
