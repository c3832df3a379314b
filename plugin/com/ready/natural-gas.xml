<package model="gerg2008" description="Natural gas, by GERG-2008">
  <compound name="methane"/>
  <compound name="nitrogen"/>
  <compound name="carbon dioxide"/>
  <compound name="ethane"/>
  <compound name="propane"/>
  <compound name="isobutane"/>
  <compound name="n-butane"/>
  <compound name="isopentane"/>
  <compound name="n-pentane"/>
  <compound name="n-hexane"/>
</package>
