# KUKA LBR iiwa 14 R820.
# Source of the numbers: KUKA Sunrise Toolbox (Modi1987/KST-Kuka-Sunrise-Toolbox), constDhDataOf14R820.m
name: iiwa14
convention: modified
units: {length: m, angle: deg}
joints:
  - {d: 0.36}
  - {alpha: -90}
  - {alpha: 90, d: 0.42}
  - {alpha: 90}
  - {alpha: -90, d: 0.4}
  - {alpha: -90}
  - {alpha: 90, d: 0.126}
