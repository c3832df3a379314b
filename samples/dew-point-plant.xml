<flowsheet version="1" title="Joule-Thomson dew-point plant"
           description="The cold gas from the separator chills the feed, so that the valve reaches further.">
  <package file="packages/natural-gas.xml"/>
  <stream name="feed" T="30 C" P="100 bar" flow="50 MMSCFD"
          fluid="nitrogen=1%, carbon dioxide=2%, methane=84%, ethane=7%, propane=3.5%,
                 isobutane=0.6%, n-butane=1%, n-pentane=0.6%, n-hexane=0.3%"/>
  <unit name="E-1" type="exchanger" hotInlet="feed" hotOutlet="chilled" coldInlet="cold gas"
        coldOutlet="sales gas" minimumApproach="10 K" hotPressureDrop="0.5 bar" coldPressureDrop="0.5 bar"/>
  <unit name="V-1" type="valve" inlet="chilled" outlet="expanded" outletPressure="60 bar"
        minimumTemperature="-29 C"/>
  <unit name="D-1" type="separator" inlet="expanded" vapor="cold gas" liquid="condensate"/>
</flowsheet>
