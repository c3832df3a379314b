<!-- Peng-Robinson with the built-in constants and interaction parameters. -->
<package version="1" model="pr">
  <compound name="nitrogen"/>
  <compound name="carbon dioxide"/>
  <compound name="methane"/>
  <compound name="ethane"/>
  <compound name="propane"/>
  <compound name="isobutane"/>
  <compound name="n-butane"/>
  <compound name="n-pentane"/>
  <compound name="n-hexane"/>
</package>
