<?xml version="1.0" encoding="UTF-8"?>
<!-- Plate cam under a flat tappet, with the speed and spring that it runs against. Illustrative dimensions. -->
<cam version="1" name="Tappet disc" type="disc" units="mm">
  <blank r-max="45" thickness="14"/>
  <development base-radius="32">
    <move law="double-harmonic" angle="130" rise="10"/>
    <move law="double-harmonic" angle="130" rise="-10"/>
    <dwell angle="100"/>
  </development>
  <follower shape="flat"/>
  <cutter diameter="10" flute-length="22" number="1"/>
  <cut feed="400" spindle="3000" tolerance="0.002"/>
  <service speed="900" mass="0.4" spring-rate="12" preload="80" cam-material="steel" follower-material="grey-iron"/>
</cam>
