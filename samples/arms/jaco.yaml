# Kinova Jaco. Its 60-degree wrist is not spherical, so its inverse has no closed form.
# Source of the numbers: Robotics Toolbox for Python (petercorke/robotics-toolbox-python), models/DH/Jaco.py
name: jaco
convention: standard
units: {length: m, angle: deg}
joints:
  - {alpha: 90, d: 0.2755, flip: true}
  - {a: 0.41, alpha: 180, theta: -90}
  - {alpha: 90, d: -0.0098, theta: 90}
  - {alpha: 60, d: -0.2501971250007892}
  - {alpha: 60, d: -0.0857942500015784, theta: -180}
  - {alpha: 180, d: -0.2115971250007892, theta: 100}
