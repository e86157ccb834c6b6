# A calibration in the form that Universal Robots' ROS driver writes. The numbers are illustrative.
kinematics:
  shoulder: {x: 0, y: 0, z: 0.16261, roll: 0, pitch: 0, yaw: 2.1e-07}
  upper_arm: {x: 0.00012, y: 0, z: 0, roll: 1.57108, pitch: 0, yaw: -1.4e-06}
  forearm: {x: -0.42511, y: 0, z: 0, roll: 0.00093, pitch: -0.00031, yaw: 3.2e-06}
  wrist_1: {x: -0.39234, y: -0.00027, z: 0.13322, roll: 0.00204, pitch: 0.00076, yaw: 0}
  wrist_2: {x: 0.00002, y: -0.09966, z: 0.00004, roll: 1.57041, pitch: 0, yaw: 8.0e-07}
  wrist_3: {x: 0.00003, y: 0.09954, z: 0.00006, roll: 1.57139, pitch: 3.141592653589793, yaw: 3.1415921}
  hash: calib_1234567890
