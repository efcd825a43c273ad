<?xml version="1.0" encoding="UTF-8"?>
<!-- Six-tooth face ratchet: a ramp, a land, a wall along the axis, and a flat for the cutter. -->
<cam version="1" name="Ratchet" type="face" units="mm" program="1001">
  <blank r-max="40" r-min="30" top="6"/>
  <development repeat="6">
    <helicoid angle="40" rise="5"/>
    <dwell angle="5"/>
    <step rise="auto"/>
    <dwell angle="15"/>
  </development>
  <cutter diameter="4" flute-length="14" number="2"/>
  <cut feed="250" spindle="6000"/>
</cam>
