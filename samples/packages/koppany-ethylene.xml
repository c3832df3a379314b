<!-- Ethylene with the constants and the API heat capacity of Koppany (2014).
     His critical temperature is 508.28 R, on a scale where 0 F is 459.7 R. -->
<package version="1" model="pr">
  <compound name="ethylene" Tc="48.58 F" Pc="729.8 psia" omega="0.0868" idealGas="api"/>
</package>
