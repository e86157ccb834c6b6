convention: standard
joints: [{a: 1}, {a: 0.5}]
