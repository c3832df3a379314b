<package model="reference" description="Ethylene, by its reference equation">
  <compound name="ethylene"/>
</package>
