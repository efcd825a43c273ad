<?xml version="1.0" encoding="UTF-8"?>
<!-- A block on a flat lap, driven by a pin off the line of a four-bar's rocker. The speeds are in
     the first ratios of Nguyen (2012). Illustrative dimensions. -->
<setup version="1" name="Rocker pin" units="mm">
  <spindle diameter="300" rpm="80.39761444"/>
  <side name="A">
    <surface shape="flat"/>
    <tool diameter="200" rpm="64.31809152"/>
    <four-bar frame="200" crank="30" coupler="250" rocker="150" rpm="40"/>
    <arm kind="planar" along="280" across="40"/>
    <point radius="70"/>
  </side>
</setup>
