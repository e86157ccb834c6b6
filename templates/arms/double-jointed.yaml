# A double-jointed arm in an upright plane. Put your numbers in, then look at it:
#   kinegen check double-jointed.yaml
# The file's name gives the class its name: DoubleJointedKinematics.

# x is forwards, y is to the left and z is up. With both joints at 0, the arm points forwards.
units: {length: in, angle: deg, mass: lb, inertia: lb in2}

# Names appear in the equations. Leave a value out to make it a constructor argument.
parameters:
  pivot_height: 20
  upper_arm: 28
  forearm: 22

# One row for each joint, from the floor outwards. xyz goes from the pivot before to this one.
# A positive turn about -y lifts the arm.
#
# For gravity and feed-forward torques, take the # from the lines of masses. com is the centre of
# mass, from the row's own pivot. inertia is about that centre: [xx, yy, zz].
joints:
  - name: shoulder
    axis: -y
    xyz: [0, 0, pivot_height]
    limits: [-30, 150]
    # mass: 6
    # com: [12, 0, 0]
    # inertia: [4, 390, 390]
  - name: elbow
    axis: -y
    xyz: [upper_arm, 0, 0]
    limits: [-160, 160]
    # If a chain from a motor on the frame drives the elbow, the forearm keeps its tilt while the
    # shoulder turns. With the next line, the elbow's value and limits are that tilt, from level.
    # coupling: {elbow: 1, shoulder: -1}
    # mass: 4
    # com: [13, 0, 0]
    # inertia: [3, 160, 160]

# The tool point, from the last pivot, and the way that the gripper points.
tool: {xyz: [forearm, 0, 0], axis: x}
