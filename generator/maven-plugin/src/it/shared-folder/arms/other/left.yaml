name: left
convention: standard
joints: [{a: 3}]
