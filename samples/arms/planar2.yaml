# The two-link planar arm of the textbooks. The lengths are illustrative.
name: planar2
convention: standard
units: {length: m, angle: deg}
parameters:
  l1: 1.1
  l2: 0.7
joints:
  - {name: shoulder, a: l1}
  - {name: elbow, a: l2}
