<!-- The constants and heat capacities of Koppany (2014). -->
<package version="1">
  <compound name="nitrogen" Tc="126.26 K" Pc="3399115 Pa" omega="0.045" idealGas="api"/>
  <compound name="carbon dioxide" Tc="304.21 K" Pc="7381527 Pa" omega="0.231" idealGas="api"/>
</package>
