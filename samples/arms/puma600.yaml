# Unimation PUMA 600, after W. Newman's table. The lengths are illustrative: measure your own.
name: puma600
convention: standard
units: {length: m, angle: deg}
parameters:
  l0: 0.66          # floor to shoulder
  l1: 0.43          # upper arm
  l_offset: 0.149   # shoulder, sideways
  l2: 0.433         # forearm
  l3: 0.056         # wrist to flange
joints:
  - {alpha: 90, d: l0}
  - {a: l1, d: -l_offset}
  - {alpha: 90}
  - {alpha: -90, d: l2}
  - {alpha: 90}
  - {d: l3}
