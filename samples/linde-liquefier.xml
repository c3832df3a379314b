<flowsheet version="1" title="Linde nitrogen liquefier"
           description="The gas that does not liquefy returns through the exchanger and cools the feed.">
  <stream name="compressed" fluid="nitrogen" T="300 K" P="200 bar" flow="10 mol/s"/>
  <unit name="E-1" type="exchanger" hotInlet="compressed" hotOutlet="precooled" coldInlet="boil-off"
        coldOutlet="return" minimumApproach="3 K"/>
  <unit name="V-1" type="valve" inlet="precooled" outlet="expanded" outletPressure="1 atm"/>
  <unit name="D-1" type="separator" inlet="expanded" vapor="boil-off" liquid="liquid"/>
</flowsheet>
