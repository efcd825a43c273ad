<?xml version="1.0" encoding="UTF-8"?>
<!-- Poorly chosen: a short stroke on the axis hardly works the lens's edge. <suggest> gives the
     ranges in which camwright sheet may look for better. Illustrative dimensions. -->
<setup version="1" name="Uneven polish" units="mm">
  <spindle diameter="72" rpm="31"/>
  <side name="A">
    <surface shape="convex" radius="132.84"/>
    <tool diameter="60" rpm="9" force="20"/>
    <four-bar frame="200" coupler="250" rocker="150" rpm="43"/>
    <arm kind="concentric"/>
    <stroke length="10" offset="0"/>
    <suggest goal="even" stroke-min="10" stroke-max="50" offset-min="0" offset-max="15"
             crank-rpm-min="20" crank-rpm-max="60" spindle-rpm-min="15" spindle-rpm-max="60"
             tool-rpm-min="5" tool-rpm-max="60"/>
  </side>
</setup>
