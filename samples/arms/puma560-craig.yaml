# Unimation PUMA 560 with Craig's frames, from the shoulder to the centre of the wrist.
# The table is that of J. J. Craig, Introduction to Robotics, chapter 3, which leaves the lengths as names.
# Their values are those of puma560.yaml.
name: puma560_craig
convention: modified
units: {length: m, angle: deg}
parameters:
  a2: 0.4318
  a3: 0.0203
  d3: 0.15005
  d4: 0.4318
joints:
  - {alpha: 0}
  - {alpha: -90}
  - {alpha: 0, a: a2, d: d3}
  - {alpha: -90, a: a3, d: d4}
  - {alpha: 90}
  - {alpha: -90}
