# A three-joint elbow arm. Put your numbers in, then look at it: kinegen check modified.yaml
# The file's name gives the class its name: ModifiedKinematics.

# modified (Craig): each row is Rx(alpha) Tx(a) Rz(theta) Tz(d). Its a and alpha belong to the link
# before its joint; books head those columns a(i-1) and alpha(i-1).
convention: modified
units: {length: m, angle: deg}

parameters:
  column: 0.3
  upper_arm: 0.45
  forearm: 0.35

# One row for each joint, from the base outwards. A missing a, alpha, d or theta is 0.
joints:
  - {name: waist, d: column, limits: [-170, 170]}
  - {name: shoulder, alpha: 90, limits: [-30, 120]}
  - {name: elbow, a: upper_arm, limits: [-150, 150]}

# No row describes the last link in this convention, so it goes here. The gripper points along it.
tool: {xyz: [forearm, 0, 0], axis: x}
