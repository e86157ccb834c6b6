convention: standard
joints:
  - {a: 1, alhpa: 0}
