<package version="1" model="multifluid" datum="iir" datumFluid="R410A">
  <compound name="R410A"/>
</package>
