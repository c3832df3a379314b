<package model="reference" datum="steam-table" description="IAPWS-95, with h and s as in steam tables">
  <compound name="water"/>
</package>
