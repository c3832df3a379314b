<!-- The critical constants of Patel (1964). -->
<package version="1">
  <compound name="ethylene" Tc="283.10 K" Pc="5116912 Pa" Vc="124.0 cm3/mol"/>
  <compound name="ethane" Tc="305.40 K" Pc="4883865 Pa" Vc="148.0 cm3/mol"/>
  <compound name="propane" Tc="369.90 K" Pc="4255650 Pa" Vc="200.0 cm3/mol"/>
  <compound name="n-butane" Tc="425.20 K" Pc="3799688 Pa" Vc="255.0 cm3/mol"/>
</package>
