<package version="1" model="pr">
  <compound name="ethylene" Tc="508.28 R" Pc="729.8 psia" omega="0.0868" idealGas="api"/>
</package>
