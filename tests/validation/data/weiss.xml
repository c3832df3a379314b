<!-- The critical constants of Weiss (1955). -->
<package version="1">
  <compound name="methane" Tc="190.72 K" Pc="4640861 Pa"/>
  <compound name="ethylene" Tc="283.06 K" Pc="5116599 Pa"/>
  <compound name="ethane" Tc="305.43 K" Pc="4883556 Pa"/>
  <compound name="propane" Tc="369.97 K" Pc="4256823 Pa"/>
  <compound name="n-butane" Tc="425.17 K" Pc="3796943 Pa"/>
</package>
