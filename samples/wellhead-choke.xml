<flowsheet version="1" title="Wellhead choke"
           description="An oil, as its laboratory sheet gives it, flashes across the choke and is separated.">
  <stream name="wellhead" fluid="data/well-analysis.csv" T="70 C" P="120 barg" flow="25 t/h"/>
  <unit name="choke" type="valve" inlet="wellhead" outlet="flowline" outletPressure="20 barg"/>
  <unit name="V-100" type="separator" inlet="flowline" vapor="gas" liquid="oil"/>
</flowsheet>
