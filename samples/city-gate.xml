<flowsheet version="1" title="City gate"
           description="How much preheat keeps pipeline gas above 5 C after the regulator?">
  <package file="packages/natural-gas.xml"/>
  <stream name="pipeline" T="8 C" P="70 bar" flow="20000 Nm3/h"
          fluid="nitrogen=1.5%, carbon dioxide=1%, methane=91%, ethane=4.5%, propane=1.5%, n-butane=0.5%"/>
  <unit name="E-1" type="heater" inlet="pipeline" outlet="preheated" pressureDrop="0.5 bar"/>
  <unit name="V-1" type="valve" inlet="preheated" outlet="town" outletPressure="17 bar"
        Kv="40" xT="0.7" characteristic="equalPercentage" minimumTemperature="0 C"/>
  <hold name="TC-1" heater="E-1" stream="town" minimumT="5 C"/>
</flowsheet>
