# One UR5's factory calibration. Its axes 2 to 4 are not quite parallel, so their common normals
# lie hundreds of metres away. Every digit matters, and the inverse has no closed form.
# Source of the numbers: https://github.com/UniversalRobots/Universal_Robots_ROS_Driver/issues/457
convention: standard
units: {length: m, angle: rad}
joints:
  - {theta: -9.62699668632896e-06, d: 0.0888794492754001, a: 0.000279332356195598, alpha: 1.57033858830411}
  - {theta: -1.43707039992005, d: 574.241384579456, a: -0.0566854832098269, alpha: -0.000733893428160216}
  - {theta: 2.02543119975016, d: -507.363402098168, a: -0.32646702272051, alpha: 0.00325607356326439}
  - {theta: -0.588254688694989, d: -66.7676839353205, a: 1.49388687216263e-05, alpha: 1.57040005185553}
  - {theta: 4.13647390228702e-05, d: 0.0949734691141216, a: 2.23692592990586e-07, alpha: -1.57101000328584}
  - {theta: 8.1737464953645e-06, d: 0.0825625014554953}
