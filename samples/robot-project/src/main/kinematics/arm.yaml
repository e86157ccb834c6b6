# A two-link pen plotter, lying on the paper. The lengths are illustrative.
package: com.example.plotter
convention: standard
units: {length: mm, angle: deg}
joints:
  - {name: shoulder, a: 200, limits: [-90, 90]}
  - {name: elbow, a: 160, limits: [0, 160]}
