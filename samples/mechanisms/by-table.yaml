convention: standard
units: {length: in, angle: deg}
base: {xyz: [-6, 0, 20], rpy: [90, 0, 0]}
joints:
  - {name: shoulder, a: 28, theta: q1, limits: [-10, 120]}
  - {name: elbow, a: 22, theta: q2 - q1, limits: [-90, 60]}
tool: {xyz: [0, -2, 0], rpy: [-90, 0, 0]}
