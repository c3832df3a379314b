<unit version="1" type="valve" outletDiameter="0.1 m" viscosity="0.0011 Pa*s" xFz="0.5" valveStyle="cage" wallThickness="0.004 m"/>
