<flowsheet version="1" title="Desuperheater"
           description="How much spray water brings the let-down steam to 220 C?">
  <stream name="HP steam" fluid="water" T="400 C" P="40 barg" flow="20 t/h"/>
  <stream name="feedwater" fluid="water" T="105 C" P="25 barg"/>
  <unit name="PV-1" type="valve" inlet="HP steam" outlet="reduced" outletPressure="14 barg" xT="0.72"/>
  <unit name="TV-1" type="valve" inlet="feedwater" outlet="spray" outletPressure="14 barg" FL="0.9"/>
  <unit name="M-1" type="mixer" inlet1="reduced" inlet2="spray" outlet="MP steam"/>
  <hold name="TC-1" vary="feedwater.flow" target="MP steam.T" atMost="220 C" highest="6 t/h"/>
</flowsheet>
