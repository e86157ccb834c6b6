# A palletizer: four motors, and parallelograms that keep its plate level. Put your numbers in, then
# look at it: kinegen check palletizer.yaml
# The file's name gives the class its name: PalletizerKinematics.

# x is forwards, y is to the left and z is up. With all joints at 0, the lower arm is upright and the
# upper arm points forwards.
units: {length: mm, angle: deg}

# Names appear in the equations. Leave a value out to make it a constructor argument.
parameters:
  lower_arm: 850
  upper_arm: 900

# From the floor outwards. xyz goes from the pivot before to this one.
# A positive turn about y tips a link forwards and down.
joints:
  - {name: waist, axis: z, limits: [-170, 170]}
  - {name: lower, axis: y, xyz: [200, 0, 600], limits: [-40, 80]}
  # A rod drives the upper arm from the turret, so its value is its tilt from level.
  - {name: upper, axis: y, xyz: [0, 0, lower_arm], coupling: {upper: 1, lower: -1}, limits: [-20, 100]}
  # This pivot has no motor. Its own name is not in its coupling, so it is no joint.
  - {name: leveller, axis: y, xyz: [upper_arm, 0, 0], coupling: {upper: -1}}
  - {name: plate, axis: -z, xyz: [150, 0, -120], limits: [-360, 360]}

# The tool point, from the plate's centre. Half a turn about x points the tool's z down.
tool: {xyz: [0, 0, -80], rpy: [180, 0, 0]}
