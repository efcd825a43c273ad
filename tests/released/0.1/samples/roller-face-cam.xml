<?xml version="1.0" encoding="UTF-8"?>
<!-- Face cam given by the path of its roller's centre, roughed from a tube. Illustrative dimensions. -->
<cam version="1" name="Clamp face cam" type="face" units="mm">
  <blank r-max="50" r-min="38" top="17"/>
  <development of="follower" start-height="8">
    <move law="modified-sine" angle="130" rise="16"/>
    <dwell angle="50"/>
    <move law="modified-trapezoid" angle="110" rise="auto"/>
    <dwell angle="70"/>
  </development>
  <follower diameter="16"/>
  <cutter diameter="12" flute-length="22" number="1"/>
  <rough step-down="5" step-over="5" allowance="0.3" feed="450"/>
  <cut feed="300" spindle="2500" tolerance="0.002"/>
</cam>
