# A two-link pen plotter, lying on the paper. The numbers are illustrative.
package: com.example.plotter
convention: standard
units: {length: mm, angle: deg, mass: g, inertia: g mm2}
joints:
  - {name: shoulder, a: 200, limits: [-90, 90], mass: 150, com: [-100, 0, 0], inertia: [0, 5e5, 5e5]}
  - {name: elbow, a: 160, limits: [0, 160], mass: 90, com: [-60, 0, 0], inertia: [0, 2e5, 2e5]}
