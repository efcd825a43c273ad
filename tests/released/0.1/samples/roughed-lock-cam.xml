<?xml version="1.0" encoding="UTF-8"?>
<!-- The lock cam from a full blank, with a cutter of its own for roughing. Illustrative dimensions. -->
<cam version="1" name="Lock cam, roughed" type="face" units="mm">
  <blank r-max="50" r-min="35" top="40"/>
  <development repeat="2">
    <helicoid angle="120" pitch="120"/>
    <radius r="20"/>
    <helicoid angle="60" rise="-40"/>
    <radius r="20"/>
  </development>
  <follower diameter="16"/>
  <cutter diameter="10" flute-length="22" number="1"/>
  <rough step-down="6" step-over="8" allowance="0.3" feed="500" spindle="2000">
    <cutter diameter="16" flute-length="32" number="2"/>
  </rough>
  <cut axial-feed="100" spindle="3000" tolerance="0.002"/>
</cam>
