# Franka Emika Panda, with its hand. Without the tool line, the pose is the flange's.
# Source of the numbers: Robotics Toolbox for Python (petercorke/robotics-toolbox-python), models/DH/Panda.py
name: panda
convention: modified
units: {length: m, angle: rad}
joints:
  - {d: 0.333, limits: [-2.8973, 2.8973]}
  - {alpha: -pi/2, limits: [-1.7628, 1.7628]}
  - {alpha: pi/2, d: 0.316, limits: [-2.8973, 2.8973]}
  - {a: 0.0825, alpha: pi/2, limits: [-3.0718, -0.0698]}
  - {a: -0.0825, alpha: -pi/2, d: 0.384, limits: [-2.8973, 2.8973]}
  - {alpha: pi/2, limits: [-0.0175, 3.7525]}
  - {a: 0.088, alpha: pi/2, d: 0.107, limits: [-2.8973, 2.8973]}
tool: {xyz: [0, 0, 0.103], rpy: [0, 0, -pi/4]}
