# ABB IRB 140.
# Source of the numbers: Robotics Toolbox for Python (petercorke/robotics-toolbox-python), models/DH/IRB140.py
name: irb140
convention: standard
units: {length: m, angle: deg}
joints:
  - {a: 0.07, alpha: -90, d: 0.352, limits: [-180, 180]}
  - {a: 0.36, limits: [-100, 100]}
  - {alpha: -90, limits: [-220, 60]}
  - {alpha: 90, d: 0.38, limits: [-200, 200]}
  - {alpha: -90, limits: [-120, 120]}
  - {d: 0.065, limits: [-400, 400]}
