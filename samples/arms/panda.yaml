# Franka Emika Panda, with its hand. Without the tool line, the pose is the flange's.
# Source of the numbers: Robotics Toolbox for Python (petercorke/robotics-toolbox-python), models/DH/Panda.py
# Source of the masses: Gaz, Cognetti, Oliva, Robuffo Giordano and De Luca, 2019; the hand's is from Franka's URDF
name: panda
convention: modified
units: {length: m, angle: rad}
joints:
  - {d: 0.333, limits: [-2.8973, 2.8973],
     mass: 4.970684, com: [0.003875, 0.002081, -0.04762],
     inertia: {xx: 0.70337, yy: 0.70661, zz: 0.009117, xy: -0.000139, xz: 0.006772, yz: 0.019169}}
  - {alpha: -pi/2, limits: [-1.7628, 1.7628],
     mass: 0.646926, com: [-0.003141, -0.02872, 0.003495],
     inertia: {xx: 0.007962, yy: 0.02811, zz: 0.025995, xy: -0.003925, xz: 0.010254, yz: 0.000704}}
  - {alpha: pi/2, d: 0.316, limits: [-2.8973, 2.8973],
     mass: 3.228604, com: [0.027518, 0.039252, -0.066502],
     inertia: {xx: 0.037242, yy: 0.036155, zz: 0.01083, xy: -0.004761, xz: -0.011396, yz: -0.012805}}
  - {a: 0.0825, alpha: pi/2, limits: [-3.0718, -0.0698],
     mass: 3.587895, com: [-0.05317, 0.104419, 0.027454],
     inertia: {xx: 0.025853, yy: 0.019552, zz: 0.028323, xy: 0.007796, xz: -0.001332, yz: 0.008641}}
  - {a: -0.0825, alpha: -pi/2, d: 0.384, limits: [-2.8973, 2.8973],
     mass: 1.225946, com: [-0.011953, 0.041065, -0.038437],
     inertia: {xx: 0.035549, yy: 0.029474, zz: 0.008627, xy: -0.002117, xz: -0.004037, yz: 0.000229}}
  - {alpha: pi/2, limits: [-0.0175, 3.7525],
     mass: 1.666555, com: [0.060149, -0.014117, -0.010517],
     inertia: {xx: 0.001964, yy: 0.004354, zz: 0.005433, xy: 0.000109, xz: -0.001158, yz: 0.000341}}
  - {a: 0.088, alpha: pi/2, d: 0.107, limits: [-2.8973, 2.8973],
     mass: 0.735522, com: [0.010517, -0.004252, 0.061597 - 0.107],
     inertia: {xx: 0.012516, yy: 0.010027, zz: 0.004815, xy: -0.000428, xz: -0.001196, yz: -0.000741}}
tool: {xyz: [0, 0, 0.103], rpy: [0, 0, -pi/4],
       mass: 0.73, com: [-0.01, 0, 0.03 - 0.103], inertia: [0.001, 0.0025, 0.0017]}
