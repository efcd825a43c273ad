<?xml version="1.0" encoding="UTF-8"?>
<!-- A block on a flat lap, driven along a line by an offset slider-crank. The speeds are in the
     second ratios of Nguyen (2012). Illustrative dimensions. -->
<setup version="1" name="Slider-crank" units="mm">
  <spindle diameter="250" rpm="41.82648432"/>
  <side name="A">
    <surface shape="flat"/>
    <tool diameter="180" rpm="33.46118748"/>
    <slider-crank coupler="200" offset="20" rpm="40"/>
    <stroke length="80" positions="12"/>
    <point radius="60"/>
  </side>
</setup>
