# Yaskawa HC10, a collaborative arm. Its wrist is offset, so its inverse has no closed form.
# Source of the numbers: the URDF in ros-industrial/motoman (BSD 3-clause)
name: hc10
convention: standard
units: {length: mm, angle: deg}
joints:
  - {name: s, alpha: -90, d: 275, limits: [-180, 180]}
  - {name: l, a: 700, alpha: 180, theta: -90, limits: [-180, 180]}
  - {name: u, alpha: 90, theta: 90, limits: [-5, 355]}
  - {name: r, alpha: -90, d: -500, limits: [-180, 180]}
  - {name: b, alpha: 90, d: -162, limits: [-180, 180]}
  - {name: t, limits: [-180, 180]}
tool: {rpy: [0, 0, 180]}
