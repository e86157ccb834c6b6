# Six joints with a spherical wrist. Put your numbers in, then look at it: kinegen check six-axis.yaml
# The file's name gives the class its name: SixAxisKinematics.

# standard: each row is Rz(theta) Tz(d) Tx(a) Rx(alpha), and describes the link after its joint.
convention: standard
# These are the file's units. The generated methods always take metres and radians.
units: {length: mm, angle: deg}

parameters:
  shoulder_height: 450
  shoulder_offset: 150
  upper_arm: 600
  elbow_offset: 120
  forearm: 640
  flange: 100

# One row for each joint, from the base outwards. A missing a, alpha, d or theta is 0.
# theta is the joint's angle when its value is 0. Add `flip: true` if a joint turns the other way.
joints:
  - {name: waist, a: shoulder_offset, alpha: -90, d: shoulder_height, limits: [-170, 170]}
  - {name: shoulder, a: upper_arm, theta: -90, limits: [-90, 150]}
  - {name: elbow, a: elbow_offset, alpha: -90, limits: [-180, 75]}
  # The last three axes meet in a point, which gives the arm a closed-form inverse.
  - {name: wrist_roll, alpha: 90, d: forearm, limits: [-190, 190]}
  - {name: wrist_bend, alpha: -90, limits: [-120, 120]}
  - {name: flange_roll, d: flange, limits: [-360, 360]}

# Where the arm stands in the world, and the tool on the flange. rpy is roll, pitch, yaw.
base: {xyz: [0, 0, 0], rpy: [0, 0, 0]}
tool: {xyz: [0, 0, 0], rpy: [0, 0, 0]}
