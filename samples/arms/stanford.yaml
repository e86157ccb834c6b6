# The Stanford arm: a sliding boom and a spherical wrist.
# Source of the numbers: Robotics Toolbox for Python (petercorke/robotics-toolbox-python), models/DH/Stanford.py
name: stanford
convention: standard
units: {length: m, angle: deg}
joints:
  - {alpha: -90, d: 0.412, limits: [-170, 170]}
  - {alpha: 90, d: 0.154, limits: [-170, 170]}
  - {name: boom, type: prismatic, a: 0.0203, theta: -90, limits: [0.3048, 1.27]}
  - {alpha: -90, limits: [-170, 170]}
  - {alpha: 90, limits: [-90, 90]}
  - {limits: [-170, 170]}
