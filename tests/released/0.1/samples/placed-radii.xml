<?xml version="1.0" encoding="UTF-8"?>
<!-- A drawing that dimensions its crests and low points, and leaves the flanks to be tangents. -->
<cam version="1" name="Placed radii" type="face" units="mm" program="1003">
  <blank r-max="60" r-min="45" top="26"/>
  <development>
    <radius r="25" at="0" height="0"/>
    <helicoid/>
    <arc r="30" at="110" height="24"/>
    <helicoid/>
    <radius r="25" at="190" height="8"/>
    <dwell angle="60"/>
    <radius r="40" at="250" height="8"/>
    <helicoid/>
  </development>
  <follower diameter="19"/>
  <cutter diameter="12" flute-length="26" number="1"/>
  <cut rotation="240" spindle="2500"/>
</cam>
