<package model="reference" description="Water and steam, by its reference equation">
  <compound name="water"/>
</package>
