# Universal Robots UR5e, nominal. Each real arm also has a calibrated table of its own.
# Source of the numbers: UniversalRobots/Universal_Robots_ROS2_Description, config/ur5e/default_kinematics.yaml
name: ur5e
convention: standard
units: {length: m, angle: deg}
joints:
  - {name: shoulder_pan, alpha: 90, d: 0.1625, limits: [-360, 360]}
  - {name: shoulder_lift, a: -0.425, limits: [-360, 360]}
  - {name: elbow, a: -0.3922, limits: [-180, 180]}
  - {name: wrist_1, alpha: 90, d: 0.1333, limits: [-360, 360]}
  - {name: wrist_2, alpha: -90, d: 0.0997, limits: [-360, 360]}
  - {name: wrist_3, d: 0.0996, limits: [-360, 360]}
