convention: standard
joints: [{a: 0.5}, {a: 0.25}]
