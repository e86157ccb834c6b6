units: {length: in, angle: deg}
joints:
  - {name: shoulder, axis: -y, xyz: [-6, 0, 20], limits: [-10, 120]}
  - {name: elbow, axis: -y, xyz: [28, 0, 0], coupling: {elbow: 1, shoulder: -1}, limits: [-90, 60]}
tool: {xyz: [22, 0, -2]}
