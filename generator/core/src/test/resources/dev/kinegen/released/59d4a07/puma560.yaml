# Unimation PUMA 560, up to the centre of its wrist.
# Source of the numbers: Robotics Toolbox for Python (petercorke/robotics-toolbox-python), models/DH/Puma560.py
name: puma560
convention: standard
units: {length: m, angle: deg}
joints:
  - {name: waist, alpha: 90, d: 0.67183, limits: [-160, 160]}
  - {name: shoulder, a: 0.4318, limits: [-110, 110]}
  - {name: elbow, a: 0.0203, alpha: -90, d: 0.15005, limits: [-135, 135]}
  - {name: wrist_roll, alpha: 90, d: 0.4318, limits: [-266, 266]}
  - {name: wrist_bend, alpha: -90, limits: [-100, 100]}
  - {name: flange, limits: [-266, 266]}
