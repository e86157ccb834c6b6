# A controller's settings, with a table somewhere inside. The numbers are illustrative.
controller:
  rate: 500
  arm:
    dh:
      - [0, 0.3, 0, 1.5708]
      - [1.5708, 0, 0.4525, 0]
      - [0, 0, 0.35, 0]
