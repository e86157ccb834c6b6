# Adept Cobra 600, a SCARA.
# Source of the numbers: Robotics Toolbox for Python (petercorke/robotics-toolbox-python), models/DH/Cobra600.py
name: cobra600
convention: standard
units: {length: m, angle: deg}
joints:
  - {name: shoulder, a: 0.325, d: 0.387, limits: [-50, 50]}
  - {name: elbow, a: 0.275, alpha: 180, limits: [-88, 88]}
  - {name: quill, type: prismatic, limits: [0, 0.21]}
  - {name: wrist}
