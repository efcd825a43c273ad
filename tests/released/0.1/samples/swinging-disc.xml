<?xml version="1.0" encoding="UTF-8"?>
<!-- Plate cam whose roller is on a swinging arm, roughed from a round blank. Illustrative dimensions. -->
<cam version="1" name="Rocker disc" type="disc" units="mm">
  <blank r-max="62" thickness="10"/>
  <development base-radius="40">
    <move law="polynomial-345" angle="130" rise="18"/>
    <dwell angle="40"/>
    <move law="modified-sine" angle="110" rise="auto"/>
    <dwell angle="80"/>
  </development>
  <follower diameter="16" arm="80" pivot="98"/>
  <cutter diameter="10" flute-length="22" number="1"/>
  <rough step-down="5" step-over="6" allowance="0.3" feed="500"/>
  <cut feed="400" spindle="3000" tolerance="0.002"/>
</cam>
