<?xml version="1.0" encoding="UTF-8"?>
<!-- A small mill that runs grbl, with a rotary table at the left end of its bed.
     Not run on a real control: prove the first program in the air, rotary sense included.
     plug-in is a path from this file's folder. See camwright(5) for the rest. -->
<machine version="1" name="grbl" plug-in="grbl.so" description="grbl; table on A">
  <rotary axis="A" chuck-faces="+X" reversed="no" max-speed="1800" rapid="3600"/>

  <axis name="X" max-speed="2000" rapid="2000"/>
  <axis name="Y" max-speed="2000" rapid="2000"/>
  <axis name="Z" max-speed="1000" rapid="1000"/>

  <!-- The machine must be homed. Its Z0 is on the limit switch, so retract stops short of that. -->
  <program work-offset="G54" clearance="5" retract="-2"/>
</machine>
