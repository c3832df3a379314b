<flowsheet version="1" title="Version 2" description="What release 1.1.0 adds to a flowsheet">
  <stream name="water" fluid="water" T="15 C" P="8 barg" flow="1 m3/h"/>
  <unit name="V-1" type="valve" inlet="water" outlet="throttled" pressureDrop="4 bar" xFz="0.5" viscosity="1.1 cP"
        valveStyle="cage" outletDiameter="DN100" wallThickness="4 mm"/>
  <hold name="FC-1" vary="water.flow" target="V-1.requiredKv" value="5" highest="50 m3/h"/>
  <unit name="RO-1" type="orifice" inlet="throttled" outlet="drain" pressureDrop="1 bar" Cd="0.61"/>
  <stream name="steam" fluid="water" vf="1" P="12236 kPa" flow="19.3375 kg/s"/>
  <unit name="PSV-1" type="relief" inlet="steam" outlet="vent" Kd="0.975" design="pilotOperated"/>
</flowsheet>
