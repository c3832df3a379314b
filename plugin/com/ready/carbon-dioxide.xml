<package model="reference" description="Carbon dioxide with dry ice, by its reference equation">
  <compound name="carbon dioxide"/>
</package>
