<flowsheet version="1" title="Rich gas through two valves"
           description="Condensate forms in the first stage and is knocked out before the second.">
  <package file="packages/natural-gas.xml"/>
  <stream name="wellhead" T="40 C" P="150 bar" flow="1000 kmol/h"
          fluid="nitrogen=1%, carbon dioxide=2%, methane=78%, ethane=9%, propane=5%,
                 isobutane=1%, n-butane=2%, n-pentane=1.2%, n-hexane=0.8%"/>
  <unit name="V-1" type="valve" inlet="wellhead" outlet="first stage" outletPressure="70 bar"/>
  <unit name="D-1" type="separator" inlet="first stage" vapor="gas" liquid="condensate"/>
  <unit name="V-2" type="valve" inlet="gas" outlet="second stage" outletPressure="25 bar"/>
</flowsheet>
