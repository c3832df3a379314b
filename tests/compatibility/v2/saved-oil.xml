<package version="1" model="srk" volumeShift="peneloux">
  <compound name="methane"/>
  <compound name="C7+" M="0.225 kg/mol" SG="0.9"/>
</package>
