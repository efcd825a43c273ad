<?xml version="1.0" encoding="UTF-8"?>
<!-- One lobe in inches: rise, dwell, return and dwell, with every corner rounded. -->
<cam version="1" name="Feed cam" type="face" units="inch" program="1002">
  <blank r-max="2" r-min="1.5" top="0.8"/>
  <development>
    <helicoid angle="135" pitch="2"/>
    <radius r="1"/>
    <dwell angle="45"/>
    <radius r="1"/>
    <helicoid angle="90" rise="auto"/>
    <radius r="1"/>
    <dwell angle="90"/>
    <radius r="1"/>
  </development>
  <follower diameter="0.625" width="0.375"/>
  <cutter diameter="0.375" flute-length="0.875" number="3"/>
  <cut feed="12" spindle="3200" tolerance="0.0002"/>
</cam>
