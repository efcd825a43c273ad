<?xml version="1.0" encoding="UTF-8"?>
<!-- A block on a flat lap, driven by two cranks at different speeds. The lap's and the block's
     speeds are in the third ratios of Nguyen (2012) to the first crank's. Illustrative dimensions. -->
<setup version="1" name="Five-bar" units="mm">
  <spindle diameter="400" rpm="5.32467532"/>
  <side name="A">
    <surface shape="flat"/>
    <tool diameter="280" rpm="4.25974026"/>
    <five-bar x1="0" y1="0" crank1="60" coupler1="400" rpm1="10"
              x2="500" y2="0" crank2="40" coupler2="380" rpm2="13" pin="left"/>
    <stroke positions="12"/>
    <point radius="90"/>
  </side>
</setup>
