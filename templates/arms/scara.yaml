# A SCARA. Put your numbers in, then look at it: kinegen check scara.yaml
# The file's name gives the class its name: ScaraKinematics.

# standard: each row is Rz(theta) Tz(d) Tx(a) Rx(alpha), and describes the link after its joint.
convention: standard
units: {length: m, angle: deg}

# Names appear in the equations. Leave a value out to make it a constructor argument.
parameters:
  column: 0.4
  inner_arm: 0.35
  outer_arm: 0.25

# One row for each joint, from the base outwards. A missing a, alpha, d or theta is 0.
joints:
  - {name: shoulder, a: inner_arm, d: column, limits: [-130, 130]}
  # A twist of 180 points z down, so that the quill's positive direction is towards the table.
  - {name: elbow, a: outer_arm, alpha: 180, limits: [-145, 145]}
  - {name: quill, type: prismatic, limits: [0, 0.2]}
  - {name: wrist, limits: [-360, 360]}

# The tool point, in the last row's frame.
tool: {xyz: [0, 0, 0.05]}
