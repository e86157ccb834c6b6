# An arm that reaches one pose in 16 ways, the most that six turning joints can have.
# Source of the numbers: Manseur and Doty, 1989
name: manseur-doty
convention: standard
units: {length: m, angle: deg}
joints:
  - {a: 0.3, alpha: 90}
  - {a: 1}
  - {alpha: 90, d: 0.2}
  - {a: 1.5}
  - {alpha: 90}
  - {}
