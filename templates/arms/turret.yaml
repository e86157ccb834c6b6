# A turret with a telescoping arm. Put your numbers in, then look at it: kinegen check turret.yaml
# The file's name gives the class its name: TurretKinematics.

# x is forwards, y is to the left and z is up. With all joints at 0, the arm is drawn in and points
# forwards.
units: {length: in, angle: deg}

# Names appear in the equations. Leave a value out to make it a constructor argument.
parameters:
  deck_height: 6
  mast: 18
  retracted: 24

# One row for each joint, from the floor outwards. xyz goes from the joint before to this one.
joints:
  # A positive turn about z is to the left.
  - {name: turret, axis: z, xyz: [0, 0, deck_height], limits: [-200, 200]}
  # A positive turn about -y lifts the arm.
  - {name: pivot, axis: -y, xyz: [0, 0, mast], limits: [-25, 80]}
  # The value is how far the telescope is out.
  - {name: telescope, type: prismatic, axis: x, xyz: [retracted, 0, 0], limits: [0, 30]}

# The tool point, from the telescope's end, and the way that the gripper points.
tool: {xyz: [5, 0, 0], axis: x}
