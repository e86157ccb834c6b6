# An elevator that carries an arm and a wrist. Put your numbers in, then look at it:
#   kinegen check elevator.yaml
# The file's name gives the class its name: ElevatorKinematics.

# x is forwards, y is to the left and z is up. With all joints at 0, the carriage is at the bottom
# and the arm points forwards.
units: {length: in, angle: deg}

# Names appear in the equations. Leave a value out to make it a constructor argument.
parameters:
  arm_length: 20
  hand_length: 8

# One row for each joint, from the floor outwards. xyz goes from the joint before to this one.
joints:
  # The value is the carriage's travel. If your encoder measures the first stage of a two-stage
  # cascade, which goes half as far, add coupling: {lift: 2} and halve the limits.
  - {name: lift, type: prismatic, axis: z, xyz: [4, 0, 6], limits: [0, 54]}
  # A positive turn about -y lifts the arm.
  - {name: shoulder, axis: -y, xyz: [3, 0, 5], limits: [-60, 110]}
  # If a belt from the carriage drives the wrist, add coupling: {wrist: 1, shoulder: -1}.
  - {name: wrist, axis: -y, xyz: [arm_length, 0, 0], limits: [-120, 120]}

# The tool point, from the wrist's pivot, and the way that the gripper points.
tool: {xyz: [hand_length, 0, 0], axis: x}
