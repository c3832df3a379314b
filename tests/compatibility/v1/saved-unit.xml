<unit version="1" type="valve" outletPressure="1378951.4586336722 Pa" Kv="20" characteristic="equalPercentage" minimumTemperature="200 K"/>
