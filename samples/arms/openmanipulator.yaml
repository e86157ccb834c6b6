# ROBOTIS OpenMANIPULATOR-X, a turret under three pivots. The gripper points along the tool's x.
# Source of the numbers: open_manipulator_x.urdf in ROBOTIS-GIT/open_manipulator, at 93c0140.
name: openmanipulator
convention: standard
units: {length: mm, angle: deg}
base: {xyz: [12, 0, 0]}
joints:
  - {name: turret, alpha: -90, d: 59.5, limits: [-180, 180]}
  - {name: shoulder, a: sqrt(24*24 + 128*128), theta: -atan(128/24), limits: [-85.944, 85.944]}
  - {name: elbow, a: 124, theta: atan(128/24), limits: [-85.944, 80.214]}
  - {name: wrist, a: 126, limits: [-97.403, 112.873]}
tool: {rpy: [90, 0, 0]}
