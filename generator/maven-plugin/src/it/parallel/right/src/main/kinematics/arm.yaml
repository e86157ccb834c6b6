convention: standard
joints: [{a: 0.75}, {a: 0.5}]
