<cam version="1" type="face">
  <blank r-max="50" r-min="35"/>
  <development>
    <dwell angle="350"/>
    <step rise="-10"/>
    <dwell angle="10"/>
    <step rise="10"/>
  </development>
  <cutter diameter="10"/>
  <cut feed="200" spindle="3000"/>
</cam>
<!-- line 6: a 10 mm cutter does not fit the neck at 350 degrees, between the sharp inside corner -->
