<package version="1" model="pr">
  <compound name="ethylene" Tc="282.36 K" Pc="729.8 psia" omega="0.0868" idealGas="api"/>
</package>
