<flowsheet version="1" title="Steam let-down"
           description="High-pressure steam is reduced for a process header and cooled with spray water.">
  <stream name="HP steam" fluid="water" T="400 C" P="40 bar" flow="20 t/h"/>
  <stream name="spray" fluid="water" T="105 C" P="20 bar" flow="2.5 t/h"/>
  <unit name="V-1" type="valve" inlet="HP steam" outlet="reduced" outletPressure="15 bar"
        Kv="100" xT="0.72" valveDiameter="80 mm" inletDiameter="125 mm" outletDiameter="200 mm"/>
  <unit name="M-1" type="mixer" inlet1="reduced" inlet2="spray" outlet="MP steam"/>
</flowsheet>
