# A two-link planar arm. Put your numbers in, then look at it: kinegen check planar.yaml
# The file's name gives the class its name: PlanarKinematics.

# standard: each row is Rz(theta) Tz(d) Tx(a) Rx(alpha), and describes the link after its joint.
convention: standard
units: {length: m, angle: deg}

# Names appear in the equations. Leave a value out to make it a constructor argument.
parameters:
  l1: 0.5
  l2: 0.3

# One row for each joint, from the base outwards. A missing a, alpha, d or theta is 0.
joints:
  - {name: shoulder, a: l1, limits: [-170, 170]}
  - {name: elbow, a: l2, limits: [-150, 150]}

# The gripper points along the last link.
tool: {axis: x}
