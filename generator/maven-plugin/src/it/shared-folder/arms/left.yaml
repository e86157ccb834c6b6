convention: standard
joints: [{a: 1.5}]
