convention: standard
joints: [{a: 0.25}]
